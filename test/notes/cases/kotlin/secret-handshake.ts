export default [
  {
    note: 'kotlin/secret-handshake',
    remark: 'testing-the-bits',
    triggers: ['val b = n and (1 shl i) != 0'],
    ignores: ['val bits = n.toString(2).reversed()'],
  },
  {
    note: 'kotlin/secret-handshake',
    remark: 'test-the-bits-directly',
    triggers: ['val bits = n.toString(2).reversed()'],
    ignores: ['val b = n and (1 shl i) != 0'],
  },
];
