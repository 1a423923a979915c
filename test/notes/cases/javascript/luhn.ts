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
  {
    note: 'javascript/luhn',
    remark: 'validate-with-one-pattern',
    triggers: ['function f(s) { if (s.length < 2) return false; return !/\\D/.test(s); }'],
    ignores: ['const f = (s) => /^\\d{2,}$/.test(s);'],
  },
  {
    note: 'javascript/luhn',
    remark: 'take-the-steps-one-at-a-time',
    triggers: ['const sum = ds.reduce((s, d, i) => s + (i % 2 ? (d > 4 ? d * 2 - 9 : d * 2) : d), 0);'],
    ignores: ['const sum = ds.map(double).reduce((s, d) => s + d, 0);'],
  },
];
