export default [
  {
    note: 'javascript/conditionals',
    remark: 'use-the-condition-as-the-result',
    triggers: [
      'function f(n) { if (n > 1) { return true; } else { return false; } }',
      'function f(n) { if (n > 1) return false; else return true; }',
      'const f = (n) => { if (n > 1) { return true } return false };',
      'function f(a, b) { if (a > b) return false; return true; }',
    ],
    ignores: [
      'function f(n) { if (n > 1) { return true; } else { return check(n); } }',
      'function f(n) { if (a) return false; if (b) return false; return true; }',
      'function f(ns) { for (const n of ns) { if (n) return true; } return false; }',
    ],
    fixes: [
      ['const big = total > 10 ? true : false;', 'const big = total > 10;'],
      ['function f(n) { if (n > 1) { return true; } else { return false; } }', 'function f(n) { return n > 1; }'],
      ['function f(n) { if (n > 1) return false; else return true; }', 'function f(n) { return !(n > 1); }'],
      ['const no = a > b ? false : true;', 'const no = !(a > b);'],
    ],
  },
  {
    note: 'javascript/conditionals',
    remark: 'return-early',
    triggers: [
      "function f(n) { if (n < 0) { throw new Error('no'); } else { return n * 2; } }",
      "function f(n) { if (n < 0) return 'a'; else if (n < 5) return 'b'; else return 'c'; }",
    ],
    ignores: ['function f(n) { if (n < 0) { n = 0; } else { return n; } }'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'untangle-nested-ternaries',
    triggers: ["const size = n > 9 ? 'big' : n > 4 ? 'medium' : 'small';"],
    ignores: ["const size = n > 9 ? 'big' : 'small';"],
  },
  {
    note: 'javascript/conditionals',
    remark: 'choose-between-and',
    ignores: ['const wait = known ? times[name] : 2;'],
    fixes: [['const wait = times[name] ? times[name] : 2;', 'const wait = times[name] || 2;']],
  },
  {
    note: 'javascript/conditionals',
    remark: 'test-a-boolean-directly',
    ignores: ['if (!isOpen) close();', 'const isBoolean = value === true || value === false;'],
    fixes: [
      ['if (isOpen === false) close();', 'if (!isOpen) close();'],
      ['if (isOpen === true) go();', 'if (isOpen) go();'],
      ['if (isOpen == true) go();', 'if (isOpen) go();'],
      ['if (isOpen == false) go();', 'if (!isOpen) go();'],
      ['if (isOpen !== true) go();', 'if (!isOpen) go();'],
    ],
  },
  {
    note: 'javascript/conditionals',
    remark: 'check-the-input-before-the-work',
    triggers: ["if (ok) { work(); } else { throw new Error('bad'); }"],
    ignores: ["if (!ok) throw new Error('bad');"],
  },
  {
    note: 'javascript/conditionals',
    remark: 'join-nested-conditions',
    triggers: ['if (a) { if (b) { go(); } }'],
    ignores: ['if (a) { if (b) { go(); } stop(); }'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'flatten-the-nested-ifs',
    triggers: ['if (a) { if (b) { if (c) go(); } else { stop(); } }'],
    ignores: ['if (a) { one(); } else if (b) { two(); } else if (c) { three(); }'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'leave-out-what-the-earlier-branch-has-settled',
    triggers: [
      'if (age < 3) a(); else if (age >= 3 && age <= 10) b();',
      'if (n <= 4) { a(); } else if (n > 4 && n < 9) { b(); }',
      'if (n > 10) { a(); } else if (n > 5 && n <= 10) { b(); }',
    ],
    ignores: ['if (age < 3) a(); else if (age >= 5 && age <= 10) b();'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'move-the-shared-line-out-of-the-branches',
    triggers: ['if (even) { n /= 2; count++; } else { n = 3 * n + 1; count++; }'],
    ignores: ['if (even) { n /= 2; count++; } else { n = 3 * n + 1; count--; }'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'look-it-up-in-an-object',
    triggers: [
      "switch (c) { case 'a': return 1; case 'b': return 2; case 'c': return 3; case 'd': return 4; }",
      "if (c === 'a') n = 1; else if (c === 'b') n = 2; else if (c === 'c') n = 3; else if (c === 'd') n = 4;",
    ],
    ignores: ["switch (c) { case 'a': return one(); case 'b': return 2; }"],
  },
  {
    note: 'javascript/conditionals',
    remark: 'let-cases-share-their-result',
    triggers: ["switch (c) { case 'a': return 1; case 'b': return 1; }"],
    ignores: ["switch (c) { case 'a': case 'b': return 1; case 'c': return 2; }"],
  },
  {
    note: 'javascript/conditionals',
    remark: 'ask-a-list-with-includes',
    triggers: ["const vowel = c == 'a' || c == 'e' || c == 'i';"],
    ignores: ["if (c === 'a' || d === 'e' || c === 'i') go();"],
    fixes: [["if (c === 'a' || c === 'e' || c === 'i') go();", "if (['a', 'e', 'i'].includes(c)) go();"]],
  },
  {
    note: 'javascript/conditionals',
    remark: 'compare-on-both-sides-of',
    triggers: ["if (kind === 'bus' || 'tram') go();", "if (kind == 'car' || 'truck') go();"],
    ignores: ["if (kind === 'bus' || kind === 'tram') go();"],
  },
  {
    note: 'javascript/conditionals',
    remark: 'keep-the-ternary-for-values',
    triggers: ['isEven ? evens++ : odds++;'],
    ignores: ['const step = isEven ? 1 : 2;'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'bracket-the-within-an',
    triggers: ['const ok = a || b && c;'],
    ignores: ['const ok = a || (b && c);'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'limit-a-value-with-math-min-or-math-max',
    ignores: ['if (w < 1) { w = 2; }'],
    fixes: [
      ['if (w < 1) { w = 1; }', 'w = Math.max(w, 1);'],
      ['if (x > limit) { x = limit }', 'x = Math.min(x, limit);'],
      ['const y = x < 1 ? 1 : x;', 'const y = Math.max(x, 1);'],
      ['const y = x > 9 ? 9 : x;', 'const y = Math.min(x, 9);'],
    ],
  },
  {
    note: 'javascript/conditionals',
    remark: 'write-the-repeated-check-once',
    triggers: ['class A { a() { if (!ok) throw e; } b() { if (!ok) throw e; } c() { if (!ok) throw e; } }'],
    ignores: ['class A { a() { if (!ok) throw e; } b() { if (!ok) throw e; } }'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'write-the-repeated-check-once',
    triggers: [
      'class A { a() { if (!this.on) throw e; } b(n) { if (n < 0 || !this.on) throw e; } c(n) { if (!this.on || n) throw e; } }',
    ],
    ignores: ['class A { a() { if (!this.on) throw e; } b(n) { if (n || !this.on) throw e; } }'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'a-comparison-is-a-boolean-already',
    triggers: ['Boolean(a === b);'],
    ignores: ['Boolean(a && b);'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'put-braces-round-a-body-on-its-own-line',
    triggers: ['if (a)\n  go();'],
    ignores: ['if (a) go();', 'if (a)\n{\n  go();\n}'],
  },
  {
    note: 'javascript/conditionals',
    remark: 'choose-the-value-with-a-ternary',
    triggers: ["let v = ''; if (a < b) { v = a; } else { v = b; }"],
    ignores: ["let v = ''; if (a < b) { v = a; } else { w = b; }"],
  },
  {
    note: 'javascript/conditionals',
    remark: 'write-the-repeated-check-once',
    triggers: [
      'class A { a() { if (!this.on) throw e; } b() { if (!this.on) throw e; } c(n) { if (n || !this.on) throw e; } }',
    ],
    ignores: [
      'class A { a() { if (this.on) throw e; } b() { if (!this.on) throw e; } c() { if (!this.on) throw e; } }',
    ],
  },
  {
    note: 'javascript/conditionals',
    remark: 'put-braces-round-a-body-on-its-own-line',
    triggers: ['if (ok(a))\n  go();'],
    ignores: ['if (a) go(a)\nelse stop()'],
  },
];
