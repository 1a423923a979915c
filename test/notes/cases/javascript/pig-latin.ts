export default [
  {
    note: 'javascript/pig-latin',
    remark: 'give-the-patterns-names',
    triggers: ['const parts = word.match(/^([^aeiou]*qu|[^aeiou]+)(.*)/);'],
    ignores: ['const parts = word.match(LEADING_CONSONANTS);'],
  },
];
