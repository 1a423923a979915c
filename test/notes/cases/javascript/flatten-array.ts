export default [
  {
    note: 'javascript/flatten-array',
    remark: 'Try it with recursion',
    triggers: ['xs.flat(Infinity);'],
    ignores: ['xs.flatMap(flatten);'],
  },
];
