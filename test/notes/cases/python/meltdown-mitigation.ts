export default [
  {
    note: 'python/meltdown-mitigation',
    remark: 'check-one-boundary-per-band',
    triggers: [
      'def reactor_efficiency(n):\n    if n >= 80:\n        return "green"\n    if 60 <= n < 80:\n        return "orange"',
    ],
    ignores: [
      'def reactor_efficiency(n):\n    if n >= 80:\n        return "green"\n    if n >= 60:\n        return "orange"',
    ],
  },
  {
    note: 'python/meltdown-mitigation',
    remark: 'work-out-the-product-once',
    triggers: [
      'if temperature * flux < low:\n    a()\nelif temperature * flux < high:\n    b()',
      'if temperature * flux < low:\n    a()\nif temperature * flux < high:\n    b()',
    ],
    ignores: ['output = temperature * flux\nif output < low:\n    a()'],
  },
  {
    note: 'python/meltdown-mitigation',
    remark: 'name-the-limits',
    triggers: ['def balanced(product):\n    return product < 500000'],
    ignores: ['MAX_PRODUCT = 500_000'],
  },
  {
    note: 'python/meltdown-mitigation',
    remark: 'ordered-bands',
    triggers: ['def reactor_efficiency(n):\n    if n >= 60:\n        return "orange"'],
    ignores: ['def reactor_efficiency(n):\n    if 60 <= n < 80:\n        return "orange"'],
  },
];
