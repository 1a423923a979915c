export default [
  {
    note: 'csharp/the-weather-in-deather',
    remark: 'let-the-property-be-one-expression',
    triggers: ['class WeatherStation { int A { get { if (x) return 1; return 2; } } }'],
    ignores: ['class WeatherStation { int A => x ? 1 : 2; }'],
  },
];
