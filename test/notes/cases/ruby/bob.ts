export default [
  {
    note: 'ruby/bob',
    remark: 'name-the-conditions',
    triggers: ['def self.hey(remark)\n  return 1 if remark == remark.upcase\nend'],
    ignores: ['def self.hey(remark)\n  return 1 if yelling?(remark)\nend'],
  },
];
