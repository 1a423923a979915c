export default [
  {
    note: 'javascript/elyses-transformative-enchantments',
    remark: 'expand-the-threes-with-flatmap',
    triggers: ['function threeOfEachThree(d) { out.push(3, 3, 3); }'],
    ignores: ['function other(d) { out.push(3); }'],
  },
  {
    note: 'javascript/elyses-transformative-enchantments',
    remark: 'take-the-middle-with-slice',
    triggers: ['function middleTwo(d) { return d.splice(4, 2); }'],
    ignores: ['function middleTwo(d) { return d.slice(4, 6); }'],
  },
];
