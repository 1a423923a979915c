export default [
  {
    note: 'java/diamond',
    remark: 'build-a-row-once-and-mirror-it',
    triggers: ["void f() { for (int i = 0; i < gap; i++) row.append(' '); }"],
    ignores: ['String gap = " ".repeat(n);'],
  },
];
