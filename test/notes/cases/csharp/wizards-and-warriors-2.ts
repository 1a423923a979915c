export default [
  {
    note: 'csharp/wizards-and-warriors-2',
    remark: 'build-on-the-other-overloads',
    triggers: ['class A { string Describe(Character c, Destination d) => $"You\'re a level {c}"; }'],
    ignores: ['class A { string Describe(Character c) => $"You\'re a level {c}"; }'],
  },
  {
    note: 'csharp/wizards-and-warriors-2',
    remark: 'let-an-optional-parameter-supply-walking',
    triggers: ['class A { string Describe(Character c, Destination d) => ""; }'],
    ignores: ['class A { string Describe(Character c, Destination d, TravelMethod t = TravelMethod.Walking) => ""; }'],
  },
];
