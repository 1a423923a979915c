export default [
  {
    note: 'java/football-match-reports',
    remark: 'let-default-handle-the-other-numbers',
    triggers: ['String f(int n) { if (n > 11) { return "invalid"; } switch (n) { default: return "x"; } }'],
    ignores: ['String f(int n) { switch (n) { default: return "invalid"; } }'],
  },
];
