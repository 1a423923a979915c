export default [
  {
    note: 'python/all-your-base',
    remark: 'one-step-for-each-digit',
    triggers: ['v * b + d', 'v *= input_base', 'input_base * v + d'],
    ignores: ['def rebase(base, digits, other):\n    return sum(d * base ** i for i, d in enumerate(digits[::-1]))'],
  },
  {
    note: 'python/all-your-base',
    remark: 'read-the-digits-without-powers',
    triggers: ['def rebase(base, digits, other):\n    return sum(d * base ** i for i, d in enumerate(digits[::-1]))'],
    ignores: ['v * b + d'],
  },
  {
    note: 'python/all-your-base',
    remark: 'append-the-digits-then-reverse',
    triggers: ['digits.insert(0, value)'],
    ignores: ['digits.append(digit)'],
  },
];
