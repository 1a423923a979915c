export default [
  {
    note: 'csharp/raindrops',
    remark: 'check-each-factor-on-its-own',
    triggers: ['string s = "PlingPlang";'],
    ignores: ['string s = "Pling";'],
  },
];
