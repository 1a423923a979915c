export default [
  {
    note: 'javascript/duplication',
    remark: 'name-the-repeated-number',
    triggers: ['const h = Math.floor(m / 60); const rest = m % 60;'],
    ignores: [
      'const half = m / 2; const rest = m % 2;',
      'const h = m / 60;',
      'class A {\n  static DAY = 24 * 60;\n  f(h) { return h * 60; }\n}',
    ],
  },
  {
    note: 'javascript/duplication',
    remark: 'write-the-repeated-expression-once',
    triggers: [
      "const a = word.toLowerCase().split('').sort().join(''); use(word.toLowerCase().split('').sort().join(''));",
    ],
    ignores: ["const a = word.toLowerCase().split('').sort().join('');"],
  },
  {
    note: 'javascript/duplication',
    remark: 'write-the-repeated-text-once',
    triggers: ["if (a) fail('The input is not a number'); if (b) fail('The input is not a number');"],
    ignores: ["if (a) fail('The input is not a number'); if (b) fail('The input is not positive');"],
  },
  {
    note: 'javascript/duplication',
    remark: 'move-the-fixed-table-out-of-the-function',
    triggers: ['function f(c) { const codes = { a: 1, b: 2, c: 3, d: 4 }; return codes[c]; }'],
    ignores: [
      'const CODES = { a: 1, b: 2, c: 3, d: 4 };',
      'function f() { const counts = { a: 0, b: 0, c: 0, d: 0 }; return counts; }',
    ],
  },
  {
    note: 'javascript/duplication',
    remark: 'reuse-the-function-you-already-have',
    triggers: [
      'function a(n) { go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); } function b(n) { go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); go(n, 1); }',
    ],
    ignores: ['function a(n) { return n * 2; } function b(n) { return n * 3; }'],
  },
  {
    note: 'javascript/duplication',
    remark: 'merge-branches-that-are-nearly-the-same',
    triggers: ["if (a) { list.push(name.slice(0, size) + 'x'); } else { list.push(name.slice(0, size) + 'y'); }"],
    ignores: ['if (a) { go(1); } else { go(2); }'],
  },
];
