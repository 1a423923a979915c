export default [
  {
    note: 'javascript/elyses-looping-enchantments',
    remark: 'count-with-one-test',
    triggers: ['function determineOddEvenCards(s, t) { if (t) a++; else b++; }'],
    ignores: ['function determineOddEvenCards(s, t) { if (t) a++; }'],
  },
];
