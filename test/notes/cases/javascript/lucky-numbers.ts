export default [
  {
    note: 'javascript/lucky-numbers',
    remark: 'let-the-if-do-the-converting',
    ignores: ['if (!input) fail();'],
    fixes: [
      ['if (!Boolean(input)) fail();', 'if (!input) fail();'],
      ['if (Boolean(input) === false) fail();', 'if (!input) fail();'],
      ['const same = Boolean(a === b);', 'const same = a === b;'],
    ],
  },
  {
    note: 'javascript/lucky-numbers',
    remark: 'use-truthiness-for-the-empty-input',
    triggers: ["if (input === '' || input === null) fail();"],
    ignores: ['if (!input) fail();'],
  },
  {
    note: 'javascript/lucky-numbers',
    remark: 'join-and-reverse-without-a-loop',
    triggers: ['for (const d of digits) text += d;'],
    ignores: ["const text = digits.join('');"],
  },
  {
    note: 'javascript/lucky-numbers',
    remark: 'conversions-that-are-easy-to-see',
    triggers: ["const n = Number(digits.join(''));"],
    ignores: ["const n = +digits.join('');"],
  },
  {
    note: 'javascript/lucky-numbers',
    remark: 'one-test-covers-zero-and-nan',
    triggers: ['if (isNaN(n) || n === 0) fail();'],
    ignores: ['if (!Number(input)) fail();'],
  },
];
