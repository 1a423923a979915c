export default [
  {
    note: 'javascript/luhn',
    remark: 'isnan-is-a-loose-test-for-digits',
    triggers: ['if (isNaN(digits)) { ok = false; }'],
    ignores: ['if (!/^\\d+$/.test(digits)) { ok = false; }', 'if (Number.isNaN(sum)) { ok = false; }'],
  },
  {
    note: 'javascript/luhn',
    remark: 'reverse-first',
    triggers: ['const odd = digits.length % 2;'],
    ignores: ['const odd = index % 2;'],
  },
];
