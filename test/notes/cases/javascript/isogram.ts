export default [
  {
    note: 'javascript/isogram',
    remark: 'select-the-letters',
    triggers: ["const letters = text.replace(/[ -]/g, '');", "const letters = phrase.replaceAll('-', '');"],
    ignores: ["const letters = text.replace(/[^a-z]/g, '');"],
  },
  {
    note: 'javascript/isogram',
    remark: 'a-set-for-the-repeats',
    triggers: ['const unique = new Set(letters).size;'],
    ignores: ['const unique = letters.length;'],
  },
  {
    note: 'javascript/isogram',
    remark: 'let-a-set-spot-the-duplicates',
    triggers: [
      'const repeats = letters.indexOf(c) !== letters.lastIndexOf(c);',
      'const first = letters.indexOf(c) === i;',
      'for (const c of letters) { if (seen[c]) repeats++; }',
    ],
    ignores: ['const ok = new Set(letters).size === letters.length;', 'const ok = !/([a-z]).*\\1/i.test(phrase);'],
  },
];
