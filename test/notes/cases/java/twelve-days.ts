export default [
  {
    note: 'java/twelve-days',
    remark: 'build-the-verses-from-the-gifts',
    triggers: ['String s = "three French Hens, two Turtle Doves";'],
    ignores: ['String s = "three French Hens";'],
  },
];
