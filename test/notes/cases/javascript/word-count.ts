export default [
  {
    note: 'javascript/word-count',
    remark: 'match-the-words-instead-of-cleaning-the-text',
    triggers: ["text.split(' ');"],
    ignores: ['text.match(/\\w+/g);'],
  },
  {
    note: 'javascript/word-count',
    remark: 'matching-the-words',
    triggers: ['const words = text.match(/\\w+/g);'],
    ignores: ["const words = text.split(' ');"],
  },
  {
    note: 'javascript/word-count',
    remark: 'try-the-word-constructor',
    triggers: ['const counts = {};'],
    ignores: ['const counts = new Map();'],
  },
];
