export default [
  {
    note: 'ruby/binary-search',
    remark: 'the-list-is-already-sorted',
    triggers: ['@numbers = numbers.sort'],
    ignores: ['@numbers = numbers'],
  },
];
