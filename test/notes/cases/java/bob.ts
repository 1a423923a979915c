export default [
  {
    note: 'java/bob',
    remark: 'name-the-question-and-the-shout',
    triggers: [
      'class A { String hey(String s) { if (loud && s.endsWith("?")) return a; if (s.endsWith("?")) return b; return c; } }',
    ],
    ignores: ['class A { String hey(String s) { boolean asks = s.endsWith("?"); return a; } }'],
  },
  {
    note: 'java/bob',
    remark: 'conditions-with-names',
    triggers: ['boolean isShouting = check(text);'],
    ignores: ['boolean b = check(text);'],
  },
  {
    note: 'java/bob',
    remark: 'give-the-conditions-names',
    triggers: ['String hey(String s) { return s.endsWith("?") ? "Sure." : "Whatever."; }'],
    ignores: ['boolean isShouting = check(text);'],
  },
];
