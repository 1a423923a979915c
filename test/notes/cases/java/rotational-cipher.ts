export default [
  {
    note: 'java/rotational-cipher',
    remark: 'write-the-shift-once-for-both-cases',
    triggers: [
      "char f(char c) { return c < 'a' ? (char) ('A' + (c - 'A' + k) % 26) : (char) ('a' + (c - 'a' + k) % 26); }",
    ],
    ignores: ["char f(char c) { char base = c < 'a' ? 'A' : 'a'; return (char) (base + (c - base + k) % 26); }"],
  },
];
