export default [
  {
    note: 'csharp/twelve-days',
    remark: 'build-the-verses-from-the-gifts',
    triggers: ['string s = "three French Hens, two Turtle Doves";'],
    ignores: ['string s = "three French Hens";'],
  },
];
