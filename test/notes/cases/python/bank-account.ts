export default [
  {
    note: 'python/bank-account',
    remark: 'check-that-the-account-is-open-in-one-place',
    triggers: ['class Account:\n    a = "account not open"\n    b = "account not open"\n    c = "account not open"'],
    ignores: ['class Account:\n    def check(self):\n        raise ValueError("account not open")'],
  },
];
