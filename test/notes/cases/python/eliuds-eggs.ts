export default [
  {
    note: 'python/eliuds-eggs',
    remark: 'count-the-bits-yourself',
    triggers: ['n = bin(v).count("1")'],
    ignores: ['n = v & 1'],
  },
];
