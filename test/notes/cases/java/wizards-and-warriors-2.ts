export default [
  {
    note: 'java/wizards-and-warriors-2',
    remark: 'build-on-the-other-overloads',
    triggers: ['class A { String describe(Character c, Destination d) { return "You\'re a level " + c; } }'],
    ignores: ['class A { String describe(Character c) { return "You\'re a level " + c; } }'],
  },
];
