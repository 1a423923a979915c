export default [
  {
    note: 'csharp/annalyns-infiltration',
    remark: 'try-it-with-operators-alone',
    triggers: ['void F() { if (knightIsAwake) return false; }'],
    ignores: ['void F() { return !knightIsAwake; }'],
    fixes: [
      ['void F() { if (a || b) { return false; } else { return true; } }', 'void F() { return !(a || b); }'],
      [
        'class C { void F() { if (ready) { return true; } else { return false; } } }',
        'class C { void F() { return ready; } }',
      ],
      ['class C { void F() { if (ready) { return true; } return false; } }', 'class C { void F() { return ready; } }'],
      ['class C { void F() { if (ready) { return false; } return true; } }', 'class C { void F() { return !ready; } }'],
    ],
  },
  {
    note: 'csharp/annalyns-infiltration',
    remark: 'name-the-two-ways-to-free-the-prisoner',
    triggers: ['void F() { return (d && !a && k) || (d && !a && !k) || (p && !k && !a); }'],
    ignores: ['void F() { return (d && !a) || (p && !k && !a); }'],
  },
  {
    note: 'csharp/annalyns-infiltration',
    remark: 'booleans-used-as-values',
    triggers: ['void F() { return !knightIsAwake; }'],
    ignores: ['void F() { if (!knightIsAwake) return true; }'],
  },
  {
    note: 'csharp/annalyns-infiltration',
    remark: 'leave-out-the-test-for-no-dog',
    triggers: ['void F() { return !petDogIsPresent && prisonerIsAwake; }'],
    ignores: ['void F() { return petDogIsPresent && !archerIsAwake; }'],
  },
];
