export default [
  {
    note: 'javascript/all-your-base',
    remark: 'one-multiplication-for-each-digit',
    triggers: ['const value = digits.reduce((sum, digit) => sum * base + digit, 0);'],
    ignores: ['value += digit * base ** i;'],
  },
  {
    note: 'javascript/all-your-base',
    remark: 'read-the-digits-without-powers',
    triggers: ['value += digit * base ** i;', 'value += digit * Math.pow(base, i);'],
    ignores: ['value = value * base + digit;'],
  },
];
