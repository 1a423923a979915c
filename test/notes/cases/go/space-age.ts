export default [
  {
    note: 'go/space-age',
    remark: 'write-the-formula-once',
    triggers: ['func Age() {\na = seconds / 1\na = seconds / 2\na = seconds / 3\na = seconds / 4\n}'],
    ignores: ['func Age() float64 { return seconds / year / period }'],
  },
];
