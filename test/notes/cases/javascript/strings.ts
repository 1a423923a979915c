export default [
  {
    note: 'javascript/strings',
    remark: 'use-a-template-literal',
    triggers: ["const line = 'Dear ' + name + ', hello';"],
    ignores: ['const sum = a + b + c;'],
  },
  {
    note: 'javascript/strings',
    remark: 'say-startswith-or-endswith',
    triggers: [
      "if (code.slice(0, 2) === 'ab') go();",
      "const starts = text.substring(0, 2) === 'qu';",
      "const ends = text.charAt(text.length - 1) === '?';",
      "const ends = text.slice(-1) === '?';",
    ],
    ignores: ['const head = code.slice(0, 2);'],
  },
  {
    note: 'javascript/strings',
    remark: 'replace-substr-with-slice',
    triggers: ['const rest = word.substr(1);'],
    ignores: ['const rest = word.slice(1);'],
  },
  {
    note: 'javascript/strings',
    remark: 'keep-the-result-of-a-string-method',
    triggers: ['text.trim();'],
    ignores: ['text = text.trim();'],
  },
  {
    note: 'javascript/strings',
    remark: 'replace-without-splitting',
    ignores: ["const same = text.split('').join(' ');"],
    fixes: [["const tight = text.split(' ').join('');", "const tight = text.replaceAll(' ', '');"]],
  },
  {
    note: 'javascript/strings',
    remark: 'spread-a-string-for-a-list-of-letters',
    triggers: ["const abc = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j'];"],
    ignores: ["const abc = ['a', 'b', 'c'];"],
  },
  {
    note: 'javascript/strings',
    remark: 'name-the-character-codes',
    triggers: ['const n = c.charCodeAt(0) - 97;'],
    ignores: ['const A = 97; const n = c.charCodeAt(0) - A;', 'const n = age - 65;'],
  },
];
