export default [
  {
    note: 'javascript/nucleotide-count',
    remark: 'keep-the-counts-in-an-object',
    triggers: ["if (c === 'G') g++;"],
    ignores: ['counts[c]++;'],
  },
  {
    note: 'javascript/nucleotide-count',
    remark: 'counts-by-letter',
    triggers: ['counts[base] += 1;'],
    ignores: ['counts.A += 1;'],
  },
];
