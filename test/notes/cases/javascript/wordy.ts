export default [
  {
    note: 'javascript/wordy',
    remark: 'the-operations-in-a-table',
    triggers: ['const OPERATIONS = { plus: (a, b) => a + b };'],
    ignores: ["const sum = word === 'plus' ? a + b : a;"],
  },
  {
    note: 'javascript/wordy',
    remark: 'keep-the-operations-in-a-table',
    triggers: ["switch (word) { case 'plus': n += m; break; case 'minus': n -= m; break; default: n *= m; }"],
    ignores: ['const OPERATIONS = { plus: (a, b) => a + b };'],
  },
  {
    note: 'javascript/wordy',
    remark: 'work-it-out-without-eval',
    triggers: ['const result = eval(expression);'],
    ignores: ['const result = apply(expression);'],
  },
];
