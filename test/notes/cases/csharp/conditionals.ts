export default [
  {
    note: 'csharp/conditionals',
    remark: 'use-the-condition-as-the-result',
    triggers: [
      'void F() { if (n > 1) return false; else return true; }',
      'void F() { if (n > 1) return true; return false; }',
      'void F() { var big = n > 1 ? true : false; }',
      'class C { void F() { if (n > 10) { return false; } return true; } }',
      'class C { void F() { if (n > 10) { return true; } return false; } }',
    ],
    ignores: [
      'void F() { if (n > 1) { Log(); return true; } else { return false; } }',
      'void F() { if (a) return false; if (b) return false; return true; }',
    ],
    fixes: [
      ['void F() { if (n > 1) { return true; } else { return false; } }', 'void F() { return n > 1; }'],
      ['class C { void F() { var answer = ready ? true : false; } }', 'class C { void F() { var answer = ready; } }'],
      ['class C { void F() { var answer = ready ? false : true; } }', 'class C { void F() { var answer = !ready; } }'],
      [
        'class C { void F() { if (ready) { return false; } else { return true; } } }',
        'class C { void F() { return !ready; } }',
      ],
      [
        'class C { void F() { if (ready) { found = true; } else { found = false; } } }',
        'class C { void F() { found = ready; } }',
      ],
    ],
  },
  {
    note: 'csharp/conditionals',
    remark: 'test-a-bool-directly',
    ignores: ['void F() { if (door?.IsOpen == true) Close(); }'],
    fixes: [
      ['void F() { if (isOpen == false) Close(); }', 'void F() { if (!isOpen) Close(); }'],
      ['class C { void F() { var answer = isValid == true; } }', 'class C { void F() { var answer = isValid; } }'],
      ['class C { void F() { var answer = isValid != true; } }', 'class C { void F() { var answer = !isValid; } }'],
    ],
  },
  {
    note: 'csharp/conditionals',
    remark: 'return-early',
    triggers: ['void F() { if (n < 0) { return "a"; } else { return "b"; } }'],
    ignores: ['void F() { if (n < 0) { n = 0; } else { return "b"; } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'check-the-input-before-the-work',
    triggers: ['void F() { if (ok) { Work(); } else { throw new ArgumentException("bad"); } }'],
    ignores: ['void F() { if (!ok) throw new ArgumentException("bad"); }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'join-nested-conditions',
    triggers: ['void F() { if (a) { if (b) { Go(); } } }'],
    ignores: ['void F() { if (a) { if (b) { Go(); } Stop(); } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'flatten-the-nested-ifs',
    triggers: ['void F() { if (a) { if (b) { if (c) Go(); } else { Stop(); } } }'],
    ignores: ['void F() { if (a) { One(); } else if (b) { Two(); } else if (c) { Three(); } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'leave-out-what-the-earlier-branch-has-settled',
    triggers: [
      'void F() { if (n < 0) A(); else if (n >= 0 && n < 10) B(); }',
      'class C { void F() { if (n <= 4) { return 1; } else if (n > 4 && n <= 8) { return 2; } } }',
      'class C { void F() { if (n > 10) { return 0; } else if (n > 5 && n <= 10) { return 1; } } }',
    ],
    ignores: ['void F() { if (n < 0) A(); else if (n >= 5 && n < 10) B(); }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'use-a-switch-expression',
    triggers: [
      'int F() { if (k == Kind.A) return 1; else if (k == Kind.B) return 2; else if (k == Kind.C) return 3; return 0; }',
      'void F() { switch (n) { case 1: return "a"; case 2: return "b"; default: return "c"; } }',
      'void F() { if (n == 0) return 1; else if (n < 5) return 2; else if (n < 9) return 3; }',
    ],
    ignores: ['void F() { switch (n) { case 1: Go(); break; default: return "c"; } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'untangle-nested-ternaries',
    triggers: ['void F() { var size = n > 9 ? "big" : n > 4 ? "medium" : "small"; }'],
    ignores: ['void F() { var size = n > 9 ? "big" : "small"; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'return-from-the-branches',
    triggers: ['void F() { string size; if (n > 9) { size = "big"; } else { size = "small"; } return size; }'],
    ignores: ['void F() { string size; if (n > 9) { size = "big"; Log(); } else { size = "small"; } return size; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'remove-the-empty-branch',
    triggers: ['void F() { if (a) { } else { Go(); } }'],
    ignores: ['void F() { if (!a) { Go(); } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'use-and-for-conditions',
    triggers: ['void F() { var ok = n > 1 & n < 5; }'],
    ignores: ['void F() { var low = n & 1; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'return-from-the-cases',
    triggers: [
      'void F() { switch (n) { case 1: r = 1; break; case 2: r = 4; break; default: r = 9; break; } return r; }',
    ],
    ignores: ['void F() { switch (n) { case 1: Go(); break; } return r; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'join-the-test-and-the-result-with',
    triggers: ['void F() { if (ok) return a == b; return false; }'],
    ignores: ['void F() { if (ok) return a == b; return true; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'join-the-ternarys-parts-with-or',
    triggers: ['void F() { var ok = known ? false : Add(x); }'],
    ignores: ['void F() { var ok = known ? false : true; }', 'void F() { var ok = known ? true : throw new E(); }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'join-the-branches-that-return-true',
    triggers: ['bool F() { if (a) return true; else if (b) return true; else return false; }'],
    ignores: ['bool F() { if (a) return false; else if (b) return true; else return false; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'choose-between-two-values-with-a-ternary',
    triggers: ['int F() { if (weak) { return 10; } else { return 6; } }'],
    ignores: ['int F() { if (weak) { Hit(); return 10; } else { return 6; } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'write-the-comparison-as-a-pattern',
    triggers: ['int F() => n switch { _ when n < 0 => 1, _ => 2 };'],
    ignores: ['int F() => n switch { _ when m < 0 => 1, _ => 2 };'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'leave-out-what-the-arm-above-has-settled',
    triggers: ['int F() => n switch { < 0 => 1, >= 0 and < 10 => 2, _ => 3 };'],
    ignores: ['int F() => n switch { < 0 => 1, >= 5 and < 10 => 2, _ => 3 };'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'turn-the-switch-into-an-expression',
    triggers: [
      'class C { void F() { switch (c) { case 1: return a; case 2: return b; default: return d; } } }',
      'class C { void F() { switch (c) { case 1: r = a; break; case 2: r = b; break; case 3: r = d; break; } } }',
    ],
    ignores: ['class C { void F() { switch (c) { case 1: G(); break; case 2: H(); break; default: return; } } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'turn-the-comparison-round',
    triggers: ['class C { void F() { var b = !(n == 0); } }', 'class C { void F() { var b = !(n <= 0); } }'],
    ignores: ['class C { void F() { var b = n > 0; } }'],
  },
];
