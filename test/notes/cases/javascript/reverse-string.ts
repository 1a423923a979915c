export default [
  {
    note: 'javascript/reverse-string',
    remark: 'spread-the-string-instead-of-splitting-it',
    triggers: ['const reversed = text.split("").reverse().join("");'],
    ignores: ["const reversed = [...text].reverse().join('');"],
    fixes: [["const reversed = text.split('').reverse().join('');", "const reversed = [...text].reverse().join('');"]],
  },
  {
    note: 'javascript/reverse-string',
    remark: 'let-the-array-do-the-reversing',
    triggers: ['for (let i = s.length - 1; i >= 0; i--) out += s[i];'],
    ignores: ["const out = [...s].reverse().join('');"],
  },
  {
    note: 'javascript/reverse-string',
    remark: 'the-array-does-the-work',
    triggers: ["const out = [...s].reverse().join('');", "const f = (text) => [...text].toReversed().join('');"],
    ignores: ['const out = s + t;'],
  },
  {
    note: 'javascript/reverse-string',
    remark: 'the-empty-string-takes-care-of-itself',
    triggers: ["if (text === '') return text;"],
    ignores: ["if (text === 'a') return text;"],
  },
];
