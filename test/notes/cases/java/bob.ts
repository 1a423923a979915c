export default [
  {
    note: 'java/bob',
    remark: 'name-the-question-and-the-shout',
    triggers: [
      'class A { String hey(String s) { if (loud && s.endsWith("?")) return a; if (s.endsWith("?")) return b; return c; } }',
    ],
    ignores: ['class A { String hey(String s) { boolean asks = s.endsWith("?"); return a; } }'],
  },
];
