export default [
  {
    note: 'ruby/flatten-array',
    remark: 'Drop the nils with compact',
    triggers: ['flat = items.flatten.reject(&:nil?)'],
    ignores: ['flat = items.flatten.compact'],
  },
];
