export default [
  {
    note: 'javascript/hello-world',
    remark: 'Return the greeting',
    triggers: ["export function hello() { console.log('Hello, World!'); }"],
    ignores: ["export function hello() { return 'Hello, World!'; }"],
  },
  {
    note: 'javascript/hello-world',
    remark: 'Straight to the point',
    triggers: ["export function hello() { return 'Hello, World!'; }"],
    ignores: ["export function hello() { return 'Goodbye, Mars!'; }"],
  },
];
