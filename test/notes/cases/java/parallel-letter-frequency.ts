export default [
  {
    note: 'java/parallel-letter-frequency',
    remark: 'counted-in-parallel',
    triggers: ['var texts = list.parallelStream();'],
    ignores: ['var texts = list.stream();'],
  },
  {
    note: 'java/parallel-letter-frequency',
    remark: 'count-the-texts-at-the-same-time',
    triggers: ['var texts = list.stream();'],
    ignores: ['var texts = list.parallelStream();'],
  },
];
