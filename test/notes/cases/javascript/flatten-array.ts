export default [
  {
    note: 'javascript/flatten-array',
    remark: 'try-it-with-recursion',
    triggers: ['xs.flat(Infinity);'],
    ignores: ['xs.flatMap(flatten);'],
  },
];
