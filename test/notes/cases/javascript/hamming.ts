export default [
  {
    note: 'javascript/hamming',
    remark: 'one-length-check-covers-it',
    triggers: ["if (left === '') fail();"],
    ignores: ['if (left.length !== right.length) fail();'],
  },
  {
    note: 'javascript/hamming',
    remark: 'count-by-filtering',
    triggers: ['for (const i of all) { if (a[i] !== b[i]) n++; }'],
    ignores: ['for (let i = 0; i < 3; i++) go();'],
  },
  {
    note: 'javascript/hamming',
    remark: 'strings-can-be-indexed-as-they-are',
    triggers: ["const a = l.split(''); const b = r.split('');"],
    ignores: ["const a = l.split('');"],
  },
  {
    note: 'javascript/hamming',
    remark: 'counting-the-differences',
    triggers: ['const f = (a, b) => [...a].filter((base, i) => base !== b[i]).length;'],
    ignores: ['const f = (a, b) => a.length === b.length;'],
  },
];
