export default [
  {
    note: 'javascript/isogram',
    remark: 'let-a-set-spot-the-duplicates',
    triggers: [
      'const unique = letters.every((c, i) => letters.indexOf(c) === i);',
      'if (word.indexOf(c) !== word.lastIndexOf(c)) repeated = true;',
    ],
    ignores: ['const unique = new Set(letters).size === letters.length;'],
  },
  {
    note: 'javascript/isogram',
    remark: 'select-the-letters',
    triggers: ["const letters = text.replace(/[ -]/g, '');"],
    ignores: ["const letters = text.replace(/[^a-z]/g, '');"],
  },
];
