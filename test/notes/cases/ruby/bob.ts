export default [
  {
    note: 'ruby/bob',
    remark: 'name-the-conditions',
    triggers: ['def self.hey(remark)\n  return 1 if remark == remark.upcase\nend'],
    ignores: ['def self.hey(remark)\n  return 1 if yelling?(remark)\nend'],
  },
  {
    note: 'ruby/bob',
    remark: 'named-conditions',
    triggers: ["def question?\n  text.end_with?('?')\nend"],
    ignores: ["return 'Sure.' if text.end_with?('?')"],
  },
];
