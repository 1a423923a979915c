export default [
  {
    note: 'csharp/conditionals',
    remark: 'Use the condition as the result',
    triggers: [
      'void F() { if (n > 1) return false; else return true; }',
      'void F() { if (n > 1) return true; return false; }',
      'void F() { var big = n > 1 ? true : false; }',
    ],
    ignores: [
      'void F() { if (n > 1) { Log(); return true; } else { return false; } }',
      'void F() { if (a) return false; if (b) return false; return true; }',
    ],
    fixes: [['void F() { if (n > 1) { return true; } else { return false; } }', 'void F() { return n > 1; }']],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Test a bool directly',
    ignores: ['void F() { if (door?.IsOpen == true) Close(); }'],
    fixes: [['void F() { if (isOpen == false) Close(); }', 'void F() { if (!isOpen) Close(); }']],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Return early',
    triggers: ['void F() { if (n < 0) { return "a"; } else { return "b"; } }'],
    ignores: ['void F() { if (n < 0) { n = 0; } else { return "b"; } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Check the input before the work',
    triggers: ['void F() { if (ok) { Work(); } else { throw new ArgumentException("bad"); } }'],
    ignores: ['void F() { if (!ok) throw new ArgumentException("bad"); }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Join nested conditions',
    triggers: ['void F() { if (a) { if (b) { Go(); } } }'],
    ignores: ['void F() { if (a) { if (b) { Go(); } Stop(); } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Flatten the nested ifs',
    triggers: ['void F() { if (a) { if (b) { if (c) Go(); } else { Stop(); } } }'],
    ignores: ['void F() { if (a) { One(); } else if (b) { Two(); } else if (c) { Three(); } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Leave out what the earlier branch has settled',
    triggers: ['void F() { if (n < 0) A(); else if (n >= 0 && n < 10) B(); }'],
    ignores: ['void F() { if (n < 0) A(); else if (n >= 5 && n < 10) B(); }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Use a switch expression',
    triggers: [
      'void F() { switch (n) { case 1: return "a"; case 2: return "b"; default: return "c"; } }',
      'void F() { if (n == 0) return 1; else if (n < 5) return 2; else if (n < 9) return 3; }',
    ],
    ignores: ['void F() { switch (n) { case 1: Go(); break; default: return "c"; } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Untangle nested ternaries',
    triggers: ['void F() { var size = n > 9 ? "big" : n > 4 ? "medium" : "small"; }'],
    ignores: ['void F() { var size = n > 9 ? "big" : "small"; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Return from the branches',
    triggers: ['void F() { string size; if (n > 9) { size = "big"; } else { size = "small"; } return size; }'],
    ignores: ['void F() { string size; if (n > 9) { size = "big"; Log(); } else { size = "small"; } return size; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Remove the empty branch',
    triggers: ['void F() { if (a) { } else { Go(); } }'],
    ignores: ['void F() { if (!a) { Go(); } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Use && and || for conditions',
    triggers: ['void F() { var ok = n > 1 & n < 5; }'],
    ignores: ['void F() { var low = n & 1; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'A condition returned as it is',
    triggers: ['void F() { return n == 0; }'],
    ignores: ['void F() { if (n == 0) return true; return false; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Cases at a glance',
    triggers: ['void F() { return n switch { 0 => "a", _ => "b" }; }'],
    ignores: ['void F() { return "a"; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Special cases first',
    triggers: ['class C { int F(int n) { if (n < 0) throw new ArgumentException(); return n; } }'],
    ignores: ['class C { int F(int n) { return n; } }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Return from the cases',
    triggers: [
      'void F() { switch (n) { case 1: r = 1; break; case 2: r = 4; break; default: r = 9; break; } return r; }',
    ],
    ignores: ['void F() { switch (n) { case 1: Go(); break; } return r; }'],
  },
  {
    note: 'csharp/conditionals',
    remark: 'Join the test and the result with &&',
    triggers: ['void F() { if (ok) return a == b; return false; }'],
    ignores: ['void F() { if (ok) return a == b; return true; }'],
  },
];
