export default [
  {
    note: 'javascript/line-up',
    remark: 'write-the-sentence-once',
    triggers: ['if (a) return `${n}st customer we serve`; return `${n}th customer we serve`;'],
    ignores: ['const text = `${n}${suffix} customer we serve`;'],
  },
  {
    note: 'javascript/line-up',
    remark: 'take-the-last-digits-with',
    triggers: ['const last = String(n).at(-1);', 'const digits = number.toString();'],
    ignores: ['const last = n % 10;'],
  },
  {
    note: 'javascript/line-up',
    remark: 'the-teens-in-any-hundred',
    triggers: ['const lastTwo = n % 100;'],
    ignores: ['const last = n % 10;'],
  },
];
