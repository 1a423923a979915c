export default [
  {
    note: 'typescript/hello-world',
    remark: 'Return the greeting',
    triggers: ["export function hello() { console.log('Hello, World!'); }"],
    ignores: ["export function hello() { return 'Hello, World!'; }"],
  },
  {
    note: 'typescript/hello-world',
    remark: 'Straight to the point',
    triggers: ["export function hello() { return 'Hello, World!'; }"],
    ignores: ["export function hello() { return 'Goodbye, Mars!'; }"],
  },
];
