export default [
  {
    note: 'go/savings-account',
    remark: 'number-the-months-with-iota',
    triggers: ['const (\nJan = 1\nFeb = 2\n)'],
    ignores: ['const (\nJan = iota + 1\nFeb\n)'],
  },
  {
    note: 'go/savings-account',
    remark: 'counting-with-iota',
    triggers: ['const (\nJan = iota + 1\nFeb\n)'],
    ignores: ['const Jan = 1'],
  },
];
