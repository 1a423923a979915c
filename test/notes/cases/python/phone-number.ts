export default [
  {
    note: 'python/phone-number',
    remark: 'check-both-codes-with-one-rule',
    triggers: ['raise ValueError("exchange code cannot start with one")'],
    ignores: ['raise ValueError(f"{name} code cannot start with {word}")'],
  },
];
