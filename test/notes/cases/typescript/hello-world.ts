export default [
  {
    note: 'typescript/hello-world',
    remark: 'return-the-greeting',
    triggers: ["export function hello() { console.log('Hello, World!'); }"],
    ignores: ["export function hello() { return 'Hello, World!'; }"],
  },
  {
    note: 'typescript/hello-world',
    remark: 'straight-to-the-point',
    triggers: ["export function hello() { return 'Hello, World!'; }"],
    ignores: ["export function hello() { return 'Goodbye, Mars!'; }"],
  },
];
