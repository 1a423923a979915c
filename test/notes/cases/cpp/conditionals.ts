export default [
  {
    note: 'cpp/conditionals',
    remark: 'return-the-condition-itself',
    triggers: ['void f() { if (n > 1) return true; return false; }'],
    ignores: ['void f() { for (int x : xs) { if (x > 1) return true; } return false; }'],
    fixes: [
      ['void f() { if (n > 1) { return true; } else { return false; } }', 'void f() { return n > 1; }'],
      ['void f() { if (ready) { return false; } else { return true; } }', 'void f() { return !ready; }'],
      ['void f() { if (ready) { return true; } return false; }', 'void f() { return ready; }'],
      ['void f() { if (ready) { return false; } return true; }', 'void f() { return !ready; }'],
    ],
  },
  {
    note: 'cpp/conditionals',
    remark: 'a-condition-needs-no-true-false',
    ignores: ['void f() { return a ? 1 : 2; }'],
    fixes: [
      ['void f() { return a && b ? true : false; }', 'void f() { return a && b; }'],
      ['void f() { auto answer = ready ? false : true; }', 'void f() { auto answer = !ready; }'],
    ],
  },
  {
    note: 'cpp/conditionals',
    remark: 'leave-out-the-comparison-with-true-or-false',
    ignores: ['void f() { if (!done) run(); }'],
    fixes: [
      ['void f() { if (done == false) run(); }', 'void f() { if (!done) run(); }'],
      ['void f() { auto answer = done == true; }', 'void f() { auto answer = done; }'],
      ['void f() { auto answer = done != true; }', 'void f() { auto answer = !done; }'],
    ],
  },
  {
    note: 'cpp/conditionals',
    remark: 'combine-the-conditions',
    triggers: ['bool f() { if (a) return true; if (b) return true; if (c) return false; return true; }'],
    ignores: ['bool f() { return a || b; }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'drop-the-else-after-a-return',
    triggers: ['void f() { if (n < 0) { return 0; } else { return n; } }'],
    ignores: ['void f() { if (n < 0) { n = 0; } else { return n; } }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'the-earlier-branch-has-ruled-that-out',
    triggers: [
      'void f() { if (n < 3) { a(); } else if (n >= 3 && n < 9) { b(); } }',
      'void f() { if (age < 3) return 8; if (age >= 3 && age < 10) return 7; return 5; }',
    ],
    ignores: ['void f() { if (n < 3) { a(); } else if (n < 9) { b(); } }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'use-a-switch-for-a-chain-of-comparisons',
    triggers: ["void f() { if (c == 'A') a(); else if (c == 'C') b(); else if (c == 'G') g(); }"],
    ignores: ['void f() { if (s == "a") a(); else if (s == "c") b(); else if (s == "g") g(); }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'let-cases-share-their-code',
    triggers: ['void f() { switch (k) { case 1: return 5; case 2: return 5; } }'],
    ignores: ['void f() { switch (k) { case 1: return 5; case 2: return 6; } }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'remove-the-code-after-a-return',
    triggers: ['void f() { if (a) { return 1; } else { return 2; } return 0; }'],
    ignores: ['void f() { if (a) return 1; return 2; }'],
    fixes: [
      [
        'void f() { switch (k) {\ncase 1:\n    return 5;\n    break;\n} }',
        'void f() { switch (k) {\ncase 1:\n    return 5;\n} }',
      ],
      [
        'int f() {\n  if (a) { return 1; } else { return 2; }\n  return 0;\n}',
        'int f() {\n  if (a) { return 1; } else { return 2; }\n}',
      ],
    ],
  },
  {
    note: 'cpp/conditionals',
    remark: 'join-the-nested-conditions',
    triggers: ['void f() { if (a) { if (b) { run(); } } }'],
    ignores: ['void f() { if (a) { if (b) { run(); } stop(); } }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'flatten-the-nesting',
    triggers: ['void f() { if (a) { if (b) { if (c) run(); } } }'],
    ignores: ['void f() { if (a) { x(); } else if (b) { y(); } else if (c) { z(); } }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'use-std-max-and-std-min',
    triggers: [
      'void f() { auto answer = first > second ? first : second; }',
      'void f() { auto answer = first < second ? first : second; }',
    ],
    ignores: ['void f() { if (n > best) { best = n; at = i; } }'],
    fixes: [
      ['void f() { if (n > best) { best = n; } }', '#include <algorithm>\n\nvoid f() { best = std::max(best, n); }'],
    ],
  },
  {
    note: 'cpp/conditionals',
    remark: 'get-the-error-out-of-the-way-first',
    triggers: ['void f() { if (ok) {\na();\nb();\nc();\n} else { throw e; } }'],
    ignores: ['void f() { if (!ok) throw e; a(); }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'leave-out-the-comparison-that-follows-from-the-others',
    triggers: ['void f() { bool e = a == b && b == c && a == c; }'],
    ignores: ['void f() { bool e = a == b && b == c; }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'put-these-cases-in-a-table',
    triggers: [
      'void f() { if (s == "a") n = 1; else if (s == "b") n = 2; else if (s == "c") n = 3; else if (s == "d") n = 4; else if (s == "e") n = 5; }',
      'void f() { if (s == "a") return 1; if (s == "b") return 2; if (s == "c") return 3; if (s == "d") return 4; if (s == "e") return 5; }',
    ],
    ignores: ['void f() { if (s == "a") return 1; if (s == "b") return 2; }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'return-as-soon-as-the-answer-is-known',
    triggers: ['void f() { bool ok = true; for (int x : v) { if (x < 0) { ok = false; } } return ok; }'],
    ignores: ['void f() { for (int x : v) { if (x < 0) { return false; } } return true; }'],
  },
  {
    note: 'cpp/conditionals',
    remark: 'turn-the-empty-branch-round',
    triggers: ["void f() { if (c == '0') {} else { g(); } }"],
    ignores: ["void f() { if (c != '0') { g(); } }"],
  },
];
