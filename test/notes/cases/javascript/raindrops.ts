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
    triggers: [
      "const out = sounds === '' ? String(n) : sounds;",
      "const out = sounds !== '' ? sounds : String(n);",
      'const out = sounds.length ? sounds : String(n);',
      'const out = sounds.length > 0 ? sounds : String(n);',
      'const out = sounds.length === 0 ? String(n) : sounds;',
      "if (sounds === '') return String(n);",
    ],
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
    triggers: ["out += 'Plang';", "if (n % 5 === 0) sounds.push('Plang');"],
    ignores: ["out = 'PlingPlang';"],
  },
  {
    note: 'javascript/raindrops',
    remark: 'the-sounds-in-a-table',
    triggers: ["const SOUNDS = [[3, 'Pling'], [5, 'Plang']];"],
    ignores: ["const sound = n % 5 === 0 ? 'Plang' : '';"],
  },
  {
    note: 'javascript/raindrops',
    remark: 'separate-the-rules-from-the-logic',
    triggers: ["if (n % 3 === 0) s += 'Pling';\nif (n % 5 === 0) s += 'Plang';"],
    ignores: ["const SOUNDS = [[3, 'Pling'], [5, 'Plang']];"],
  },
];
