export default [
  {
    note: 'java/twelve-days',
    remark: 'Build the verses from the gifts',
    triggers: ['String s = "three French Hens, two Turtle Doves";'],
    ignores: ['String s = "three French Hens";'],
  },
];
