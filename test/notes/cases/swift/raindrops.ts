export default [
  {
    note: 'swift/raindrops',
    remark: 'the-sounds-as-data',
    triggers: ['let sounds = [(3, "Pling"), (5, "Plang")]'],
    ignores: ['let all = "PlingPlangPlong"'],
  },
  {
    note: 'swift/raindrops',
    remark: 'add-the-sounds-one-by-one',
    triggers: ['let all = "PlingPlangPlong"'],
    ignores: ['let sounds = [(3, "Pling"), (5, "Plang")]'],
  },
  {
    note: 'swift/raindrops',
    remark: 'put-the-sounds-in-a-table',
    triggers: ['if n % 3 == 0 { a() }\nif n % 5 == 0 { b() }\nif n % 7 == 0 { c() }'],
    ignores: ['let sounds = [(3, "Pling"), (5, "Plang")]'],
  },
];
