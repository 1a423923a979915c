export default [
  {
    note: 'javascript/pangram',
    remark: 'say-it-with-every',
    triggers: ['for (const l of ALPHABET) { if (!text.includes(l)) return false; }'],
    ignores: ['const ok = ALPHABET.every((l) => text.includes(l));'],
  },
  {
    note: 'javascript/pangram',
    remark: 'lower-the-case-before-the-loop',
    triggers: [
      'const ok = letters.every((l) => sentence.toLowerCase().includes(l));',
      'const ok = letters.every(l => sentence.toLowerCase().includes(l));',
    ],
    ignores: ['const ok = letters.every((l) => lowered.includes(l));'],
  },
  {
    note: 'javascript/pangram',
    remark: 'spread-a-string-to-get-the-alphabet',
    triggers: [
      "const abc = ['x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', 'x', ];",
    ],
    ignores: ["const abc = ['a', 'b'];"],
  },
  {
    note: 'javascript/pangram',
    remark: 'the-empty-sentence-takes-care-of-itself',
    triggers: [
      "function f(s) { if (s === '') return false; }",
      'function f(text) { if (text.length === 0) { return false; } return check(text); }',
    ],
    ignores: ["function f(s) { if (s === 'a') return false; }"],
  },
  {
    note: 'javascript/pangram',
    remark: 'every-letter-of-the-alphabet',
    triggers: ['const ok = ALPHABET.every((letter) => text.includes(letter));'],
    ignores: ['const ok = count === 26;'],
  },
  {
    note: 'javascript/pangram',
    remark: 'a-set-of-the-letters',
    triggers: ['const ok = new Set(letters).size === 26;'],
    ignores: ['const ok = count === 26;'],
  },
];
