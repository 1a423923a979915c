export default [
  {
    note: 'typescript/acronym',
    remark: 'match-the-words',
    triggers: ["const ws = p.replace('-', ' ').replace('_', ' ');"],
    ignores: ['const ws = p.match(/[a-z]+/gi);'],
  },
];
