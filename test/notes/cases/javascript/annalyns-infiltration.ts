export default [
  {
    note: 'javascript/annalyns-infiltration',
    remark: 'name-the-two-ways-to-free-the-prisoner',
    triggers: ['function canFreePrisoner(k, a, p, d) { return (d && !a && k) || (d && !a && !k) || (p && !k && !a); }'],
    ignores: ['function canFreePrisoner(k, a, p, d) { return (d && !a) || (p && !k && !a); }'],
  },
  {
    note: 'javascript/annalyns-infiltration',
    remark: 'try-it-with-operators-alone',
    triggers: ['function f(k) { if (k) { return false; } return true; }'],
    ignores: ['function f(k) { return !k; }'],
    fixes: [
      [
        'function f(a, b) { if (a || b) { return false; } else { return true; } }',
        'function f(a, b) { return !(a || b); }',
      ],
    ],
  },
  {
    note: 'javascript/annalyns-infiltration',
    remark: 'booleans-used-as-values',
    triggers: ['function f(knightIsAwake) { return !knightIsAwake; }'],
    ignores: ['function f(knightIsAwake) { if (!knightIsAwake) return true; }'],
  },
  {
    note: 'javascript/annalyns-infiltration',
    remark: 'leave-out-the-test-for-no-dog',
    triggers: ['const ok = !petDogIsPresent && prisonerIsAwake;'],
    ignores: ['const ok = petDogIsPresent && !archerIsAwake;'],
  },
];
