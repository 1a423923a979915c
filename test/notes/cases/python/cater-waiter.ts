export default [
  {
    note: 'python/cater-waiter',
    remark: 'use-a-set-operation-instead-of-the-loop',
    triggers: ['def check_drinks(name, items):\n    for item in items:\n        check(item)'],
    ignores: ['def check_drinks(name, items):\n    return ALCOHOLS.isdisjoint(items)'],
  },
  {
    note: 'python/cater-waiter',
    remark: 'loop-over-the-categories',
    triggers: [
      'def categorize_dish(d):\n    if a:\n        f()\n    if b:\n        g()\n    if c:\n        h()\n    if d:\n        i()',
    ],
    ignores: ['def categorize_dish(d):\n    for name, allowed in CATEGORIES:\n        check(name)'],
  },
  {
    note: 'python/cater-waiter',
    remark: 'set-operations',
    triggers: ['value & value', 'is_dry = ALCOHOLS.isdisjoint(ingredients)'],
    ignores: ['is_dry = all(item not in ALCOHOLS for item in ingredients)'],
  },
];
