export default [
  {
    note: 'javascript/scrabble-score',
    remark: 'look-each-letter-up',
    triggers: ["if ('QZ'.includes(l)) sum += 10;"],
    ignores: ['const VALUES = { A: 1, Q: 10 };'],
  },
  {
    note: 'javascript/scrabble-score',
    remark: 'a-value-for-each-letter',
    triggers: ['const VALUES = { A: 1, Q: 10 };'],
    ignores: ["const GROUPS = { 10: 'QZ' };"],
  },
  {
    note: 'javascript/scrabble-score',
    remark: 'look-each-letter-up',
    track: 'typescript',
    triggers: ['const score = (word: string): number => (word.match(/[qz]/gi) ?? []).length * 10;'],
    ignores: ['const VALUES: Record<string, number> = { A: 1, Q: 10 };'],
  },
];
