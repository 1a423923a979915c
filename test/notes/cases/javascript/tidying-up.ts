export default [
  {
    note: 'javascript/tidying-up',
    remark: 'remove-the-debugging-output',
    triggers: [
      'console.log(isLeap(2000));',
      "function f(n) { console.log('n', n); return n; }",
      'function f() { debugger; }',
    ],
    ignores: ['const [name] = process.argv.slice(2);\nconsole.log(name);', 'function f(n) { return Math.log(n); }'],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'delete-the-commented-out-code',
    triggers: ['// const old = n * 2;\nconst n = 1;', '/* old:\nconst a = 1;\n*/\nconst b = 2;'],
    ignores: ['// return early when the list is empty\nconst n = 1;'],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'remove-the-stubs-comments',
    triggers: ['// This is only a SKELETON file for the exercise.\nconst n = 1;'],
    ignores: ['// Counts from one.\nconst n = 1;'],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'remove-the-code-that-never-runs',
    triggers: ["function f() { return 1; throw new Error('later'); }"],
    ignores: ['function f(a) { if (a) return 1; return 2; }'],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'remove-the-unused-variable',
    triggers: ['function f(cards) { const removed = cards.pop(); return cards; }'],
    ignores: [
      'function f(cards) { const top = cards.pop(); return top; }',
      'function f(cards) { const top = cards.pop(); return { top }; }',
    ],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'let-a-formatter-do-the-layout',
    triggers: [
      'function f(n) {\nreturn n;\n}',
      'function f(n) { if (n==1) a+=1; if (n==2) go(); }',
      'function f() {\n  const a = 1;\n     const b = 2;\n  return a + b;\n}',
    ],
    ignores: ['function f(n) {\n  if (n === 1) {\n    go();\n  }\n}'],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'remove-the-unused-import',
    triggers: ["import { cp } from 'fs'; export const n = 1;"],
    ignores: ["import { cp } from 'fs'; export const f = () => cp();"],
  },
  {
    note: 'javascript/tidying-up',
    remark: 'remove-the-empty-constructor',
    ignores: ['class A { constructor() { this.n = 1; } }'],
    fixes: [['class A { constructor() {} }', 'class A {  }']],
  },
];
