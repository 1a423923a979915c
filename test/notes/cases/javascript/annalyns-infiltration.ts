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
      ['function f(k) { if (k) { return false; } return true; }', 'function f(k) { return !k; }'],
      ['function f(a) { if (a) { return true; } else { return false; } }', 'function f(a) { return a; }'],
      ['function f(a) { if (a) { return true; }\nreturn false; }', 'function f(a) { return a; }'],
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
  {
    note: 'javascript/annalyns-infiltration',
    remark: 'check-the-archer-once',
    triggers: ['function f() { return (dog && !archerIsAwake) || (prisoner && !archerIsAwake); }'],
    ignores: ['function f() { return !archerIsAwake && (dog || prisoner); }'],
  },
];
