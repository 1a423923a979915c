export default [
  {
    note: 'java/eliuds-eggs',
    remark: 'work-on-the-bits-directly',
    triggers: ['String bits = Integer.toBinaryString(n);'],
    ignores: ['int bit = n & 1;'],
  },
];
