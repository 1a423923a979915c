export default [
  {
    note: 'ruby/flatten-array',
    remark: 'drop-the-nils-with-compact',
    triggers: ['flat = items.flatten.reject(&:nil?)'],
    ignores: ['flat = items.flatten.compact'],
  },
];
