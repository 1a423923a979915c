export default [
  {
    note: 'csharp/twelve-days',
    remark: 'Build the verses from the gifts',
    triggers: ['string s = "three French Hens, two Turtle Doves";'],
    ignores: ['string s = "three French Hens";'],
  },
];
