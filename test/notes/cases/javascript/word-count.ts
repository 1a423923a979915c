export default [
  {
    note: 'javascript/word-count',
    remark: 'match-the-words-instead-of-cleaning-the-text',
    triggers: ["text.split(' ');"],
    ignores: ['text.match(/\\w+/g);'],
  },
];
