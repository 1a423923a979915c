export default [
  {
    note: 'python/eliuds-eggs',
    remark: 'count-the-bits-yourself',
    triggers: ['n = bin(v).count("1")', 'value.bit_count()'],
    ignores: ['n = v & 1'],
  },
];
