export default [
  {
    note: 'go/space-age',
    remark: 'write-the-formula-once',
    triggers: [
      'func Age() {\na = seconds / 1\na = seconds / 2\na = seconds / 3\na = seconds / 4\n}',
      'func f() {\nswitch p {\ncase "a":\nreturn y / 1\ncase "b":\nreturn y / 2\ncase "c":\nreturn y / 3\ncase "d":\nreturn y / 4\ncase "e":\nreturn y / 5\n}\n}',
    ],
    ignores: ['func Age() float64 { return seconds / year / period }'],
  },
];
