export default [
  {
    note: 'javascript/raindrops',
    remark: 'let-the-sounds-add-up',
    triggers: [
      "if (n % 3 === 0 && n % 5 === 0) { sound = 'PlingPlang'; }",
      "if (n % 15 === 0) { sound = 'PlingPlang'; }",
    ],
    ignores: ["if (n % 3 === 0) { sound += 'Pling'; }"],
  },
  {
    note: 'javascript/raindrops',
    remark: 'fall-back-with',
    triggers: ["const out = sounds === '' ? String(n) : sounds;"],
    ignores: ['const out = sounds || String(n);'],
  },
  {
    note: 'javascript/raindrops',
    remark: 'test-each-factor-once',
    triggers: ['if (n % 3 !== 0 && n % 5 !== 0) go();'],
    ignores: ['if (n % 3 === 0) go();'],
  },
  {
    note: 'javascript/raindrops',
    remark: 'sounds-that-add-up',
    triggers: ["out += 'Plang';"],
    ignores: ["out = 'PlingPlang';"],
  },
];
