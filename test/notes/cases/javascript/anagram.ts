export default [
  {
    note: 'javascript/anagram',
    remark: 'pick-the-matches-with-filter',
    triggers: [
      'for (const c of candidates) { if (matches(c)) { found.push(c); } }',
      'candidates.forEach((c) => { if (matches(c)) { found.push(c); } });',
    ],
    ignores: ['const found = candidates.filter(matches);'],
  },
  {
    note: 'javascript/anagram',
    remark: 'name-the-repeated-chain',
    triggers: ["const a = [...x].sort().join(''); const b = [...y].sort().join('');"],
    ignores: ["const sorted = (x) => [...x].sort().join('');"],
  },
  {
    note: 'javascript/anagram',
    remark: 'compare-joined-strings',
    triggers: ['const same = JSON.stringify(a.sort()) === JSON.stringify(b.sort());'],
    ignores: ["const same = a.sort().join('') === b.sort().join('');"],
  },
  {
    note: 'javascript/anagram',
    remark: 'sorted-letters',
    triggers: ["const key = [...word].sort().join('');"],
    ignores: ['const same = a.length === b.length;'],
  },
  {
    note: 'javascript/anagram',
    remark: 'prepare-the-word-once',
    triggers: ['const found = words.filter((w) => sorted(w) === sorted(target));'],
    ignores: ['const found = words.filter((word) => sorted(word) === key);'],
  },
];
