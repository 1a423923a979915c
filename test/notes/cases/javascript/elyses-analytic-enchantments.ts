export default [
  {
    note: 'javascript/elyses-analytic-enchantments',
    remark: 'let-the-array-answer',
    triggers: ['for (const c of stack) { if (c === card) return true; }'],
    ignores: ['const has = stack.includes(card);'],
  },
  {
    note: 'javascript/elyses-analytic-enchantments',
    remark: 'ask-with-includes-or-some',
    triggers: [
      'const has = stack.find((c) => c === card) !== undefined;',
      'const none = stack.find(isOdd) === undefined;',
      'const any = stack.findIndex(isOdd) !== -1;',
      'const has = stack.some((c) => c === card);',
    ],
    ignores: ['const has = stack.some((c) => c % 2 === 1);'],
  },
  {
    note: 'javascript/elyses-analytic-enchantments',
    remark: 'name-the-test-for-even',
    triggers: ['a.every(c => c % 2 === 0); a.some(c => c % 2); a.find(c => c % 2); a.findIndex(c => c % 2 === 0);'],
    ignores: ['a.every(c => c % 2 === 0);'],
  },
];
