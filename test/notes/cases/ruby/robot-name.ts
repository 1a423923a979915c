export default [
  {
    note: 'ruby/robot-name',
    remark: 'shuffle-the-names-once',
    triggers: ['name = draw while used.include?(name)'],
    ignores: ["names = ('AA000'..'ZZ999').to_a.shuffle"],
  },
  {
    note: 'ruby/robot-name',
    remark: 'a-range-can-list-the-names',
    triggers: ["letters = ('A'..'Z').to_a"],
    ignores: ["names = ('AA000'..'ZZ999').to_a"],
  },
];
