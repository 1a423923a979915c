export default [
  {
    note: 'javascript/rational-numbers',
    remark: 'reduce-in-the-constructor',
    triggers: [
      'class R { a() { return new R(1).reduce(); } b() { return new R(2).reduce(); } c() { return new R(3).reduce(); } }',
    ],
    ignores: ['class R { a() { return new R(1); } }'],
  },
];
