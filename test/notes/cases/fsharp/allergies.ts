export default [
  {
    note: 'fsharp/allergies',
    remark: 'testing-the-bits',
    triggers: ['let has score bit = score &&& bit <> 0\n'],
    ignores: ['let has score bit = score / bit % 2 = 1\n'],
  },
  {
    note: 'fsharp/allergies',
    remark: 'ask-for-the-bits',
    triggers: ['let has score bit = score / bit % 2 = 1\n'],
    ignores: ['let has score bit = score &&& bit <> 0\n'],
  },
];
