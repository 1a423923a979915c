export default [
  {
    note: 'javascript/variable-length-quantity',
    remark: 'name-the-two-masks',
    triggers: ['const low = n & 0x7f;'],
    ignores: ['const low = n & VALUE_BITS;'],
  },
];
