export default [
  {
    note: 'ruby/microwave',
    remark: 'split-with-divmod',
    triggers: ['minutes, seconds = buttons.divmod(100)'],
    ignores: ['minutes = buttons / 100'],
  },
  {
    note: 'ruby/microwave',
    remark: 'split-the-time-with-divmod',
    triggers: ['minutes = buttons / 100'],
    ignores: ['minutes, seconds = buttons.divmod(100)'],
  },
];
