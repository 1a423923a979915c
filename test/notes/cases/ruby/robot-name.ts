export default [
  {
    note: 'ruby/robot-name',
    remark: 'shuffle-the-names-once',
    triggers: ['name = draw while used.include?(name)'],
    ignores: ["names = ('AA000'..'ZZ999').to_a.shuffle"],
  },
];
