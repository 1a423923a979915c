export default [
  {
    note: 'fsharp/raindrops',
    remark: 'the-sounds-as-a-table',
    triggers: ['let sounds = [ (3, "Pling"); (5, "Plang") ]\n'],
    ignores: ['let f n = (n % 3, n % 5, n % 7)\n'],
  },
  {
    note: 'fsharp/raindrops',
    remark: 'put-the-sounds-in-a-table',
    triggers: ['let f n = (n % 3, n % 5, n % 7)\n'],
    ignores: ['let sounds = [ (3, "Pling"); (5, "Plang") ]\n'],
  },
];
