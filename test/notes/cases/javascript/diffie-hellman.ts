export default [
  {
    note: 'javascript/diffie-hellman',
    remark: 'keep-the-power-small',
    triggers: ['const key = g ** secret % p;'],
    ignores: ['const key = BigInt(g) ** BigInt(secret) % BigInt(p);'],
  },
];
