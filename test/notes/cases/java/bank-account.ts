export default [
  {
    note: 'java/bank-account',
    remark: 'Synchronize opening and closing too',
    triggers: ['class A { void open() { isOpen = true; } synchronized int get() { return n; } }'],
    ignores: ['class A { synchronized void open() { isOpen = true; } }'],
  },
  {
    note: 'java/bank-account',
    remark: "Check the account's state in one place",
    triggers: ['class A { void a() { throw new E("Account closed"); } void b() { throw new E("Account closed"); } }'],
    ignores: ['class A { void a() { throw new E("Account closed"); } }'],
  },
];
