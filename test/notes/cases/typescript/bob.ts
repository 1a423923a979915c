export default [
  {
    note: 'typescript/bob',
    remark: 'use-endswith-for-the-question',
    triggers: ['const question = text.trim().slice(-1) === "?";'],
    ignores: ["const question = text.endsWith('?');"],
    fixes: [["const question = text[text.length - 1] === '?';", "const question = text.endsWith('?');"]],
  },
  {
    note: 'typescript/bob',
    remark: 'give-the-conditions-names',
    triggers: ['if (text === text.toUpperCase()) shrug();'],
    ignores: ['const isYelling = text === text.toUpperCase(); if (isYelling) shrug();'],
  },
  {
    note: 'typescript/bob',
    remark: 'trim-once-at-the-start',
    triggers: ["const a = m.trim() === ''; const b = m.trim().endsWith('?');"],
    ignores: ['const text = m.trim();'],
  },
  {
    note: 'typescript/bob',
    remark: 'conditions-with-names',
    triggers: ["const isQuestion = text.endsWith('?');"],
    ignores: ["const q = text.endsWith('?');"],
  },
];
