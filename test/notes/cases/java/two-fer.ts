export default [
  {
    note: 'java/two-fer',
    remark: 'write-the-sentence-once',
    triggers: [
      'String f(String n) { return n == null ? "One for you, one for me." : "One for " + n + ", one for me."; }',
    ],
    ignores: ['String f(String n) { return "One for " + (n == null ? "you" : n) + ", one for me."; }'],
  },
  {
    note: 'java/two-fer',
    remark: 'leave-the-parameter-as-it-came',
    triggers: ['void f(String name) { if (name == null) { name = "you"; } }'],
    ignores: ['void f(String name) { String who = name == null ? "you" : name; }'],
  },
  {
    note: 'java/two-fer',
    remark: 'one-sentence',
    triggers: ['String who = name == null ? "you" : name;'],
    ignores: ['String text = "One for you";'],
  },
];
