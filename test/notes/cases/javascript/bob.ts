export default [
  {
    note: 'javascript/bob',
    remark: 'use-endswith-for-the-question',
    triggers: ['const question = text.trim().slice(-1) === "?";'],
    ignores: ["const question = text.endsWith('?');"],
    fixes: [
      ["const question = text[text.length - 1] === '?';", "const question = text.endsWith('?');"],
      ['const question = text.trim().slice(-1) === "?";', "const question = text.trim().endsWith('?');"],
      ["const q = text.charAt(text.length - 1) === '?';", "const q = text.endsWith('?');"],
      ["const q = text.at(-1) === '?';", "const q = text.endsWith('?');"],
      ["const q = text[text.length - 1] == '?';", "const q = text.endsWith('?');"],
      ["const q = text.slice(-1) == '?';", "const q = text.endsWith('?');"],
    ],
  },
  {
    note: 'javascript/bob',
    remark: 'give-the-conditions-names',
    triggers: ['if (text === text.toUpperCase()) shrug();'],
    ignores: ['const isYelling = text === text.toUpperCase(); if (isYelling) shrug();'],
  },
  {
    note: 'javascript/bob',
    remark: 'trim-once-at-the-start',
    triggers: ["const a = m.trim() === ''; const b = m.trim().endsWith('?');"],
    ignores: ['const text = m.trim();'],
  },
  {
    note: 'javascript/bob',
    remark: 'conditions-with-names',
    triggers: ["const isQuestion = text.endsWith('?');"],
    ignores: ["const q = text.endsWith('?');"],
  },
];
