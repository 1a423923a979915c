export default [
  {
    note: 'kotlin/reverse-string',
    remark: 'the-librarys-reversed',
    triggers: ['fun reverse(s: String) = s.reversed()'],
    ignores: ['fun f(s: String) = s.fold("") { a, c -> c + a }'],
  },
  {
    note: 'kotlin/reverse-string',
    remark: 'see-what-string-offers',
    triggers: ['fun f(s: String) = s.fold("") { a, c -> c + a }'],
    ignores: ['fun reverse(s: String) = s.reversed()'],
  },
];
