export default [
  {
    note: 'kotlin/two-fer',
    remark: 'a-default-argument',
    triggers: ['fun twofer(name: String = "you") = "One for $name"'],
    ignores: ['fun twofer() = twofer("you")'],
  },
  {
    note: 'kotlin/two-fer',
    remark: 'give-the-parameter-a-default',
    triggers: ['fun twofer() = twofer("you")'],
    ignores: ['fun twofer(name: String = "you") = "One for $name"'],
  },
];
