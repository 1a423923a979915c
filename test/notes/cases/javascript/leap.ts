export default [
  {
    note: 'javascript/leap',
    remark: 'turn-the-branches-into-one-expression',
    triggers: ['function f(y) { if (y % 400 === 0) return true; return y % 4 === 0; }'],
    ignores: ['const f = (y) => y % 4 === 0;'],
  },
  {
    note: 'javascript/leap',
    remark: 'spell-out-the-comparison-with-zero',
    triggers: ['const leap = !(year % 4) && year % 100 !== 0;'],
    ignores: ['const leap = year % 4 === 0 && !(year % 100 === 0);'],
  },
  {
    note: 'javascript/leap',
    remark: 'try-it-without-date',
    triggers: ['const leap = new Date(year, 1, 29).getDate() === 29;'],
    ignores: ['const leap = year % 4 === 0;'],
  },
  {
    note: 'javascript/leap',
    remark: 'the-rule-in-one-expression',
    triggers: [
      'const f = (y) => y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);',
      'const f = (y) => (y % 100 === 0 ? y % 400 === 0 : y % 4 === 0);',
    ],
    ignores: [
      'const f = (y) => y % 4 === 0;',
      'function f(y) { if (four === 0) { return a !== 0 || (a === 0 && b === 0); } return false; }',
    ],
  },
  {
    note: 'javascript/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['function f(y) { if (y % 100 === 0) { return y % 400 === 0; } return y % 4 === 0; }'],
    ignores: [
      'const f = (y) => y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);',
      'function f(y) { if (y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0)) return true; return false; }',
    ],
  },
];
