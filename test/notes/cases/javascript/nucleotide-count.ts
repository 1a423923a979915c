export default [
  {
    note: 'javascript/nucleotide-count',
    remark: 'keep-the-counts-in-an-object',
    triggers: ["if (c === 'G') g++;"],
    ignores: ['counts[c]++;'],
  },
];
