export default [
  {
    note: 'fsharp/interest-is-interesting',
    remark: 'functions-that-build-on-each-other',
    triggers: ['let annualBalanceUpdate b = b + interest b\n'],
    ignores: ['let f b = if b >= 0m && b < 9m then 1 elif b >= 9m && b < 20m then 2 else 3\n'],
  },
  {
    note: 'fsharp/interest-is-interesting',
    remark: 'let-the-order-do-half-the-work',
    triggers: ['let f b = if b >= 0m && b < 9m then 1 elif b >= 9m && b < 20m then 2 else 3\n'],
    ignores: ['let annualBalanceUpdate b = b + interest b\n'],
  },
];
