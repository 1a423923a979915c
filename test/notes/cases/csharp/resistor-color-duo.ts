export default [
  {
    note: 'csharp/resistor-color-duo',
    remark: 'combine-the-digits-with-arithmetic',
    triggers: ['int F() => int.Parse($"{a}{b}");'],
    ignores: ['int F() => a * 10 + b;'],
  },
  {
    note: 'csharp/resistor-color-duo',
    remark: 'let-the-position-be-the-value',
    triggers: ['int F() => c switch { "violet" => 7 };'],
    ignores: ['string[] Colors = { "blue", "violet", "grey" };'],
  },
];
