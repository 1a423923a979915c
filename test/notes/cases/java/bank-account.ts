export default [
  {
    note: 'java/bank-account',
    remark: 'synchronize-opening-and-closing-too',
    triggers: ['class A { void open() { isOpen = true; } synchronized int get() { return n; } }'],
    ignores: ['class A { synchronized void open() { isOpen = true; } }'],
  },
  {
    note: 'java/bank-account',
    remark: 'check-the-accounts-state-in-one-place',
    triggers: ['class A { void a() { throw new E("Account closed"); } void b() { throw new E("Account closed"); } }'],
    ignores: ['class A { void a() { throw new E("Account closed"); } }'],
  },
];
