export default [
  {
    note: 'python/built-ins',
    remark: 'let-the-built-in-take-the-iterable',
    triggers: ['for digit in list(str(number)):\n    show(digit)'],
    ignores: ['letters = sorted(word)'],
    fixes: [
      ['letters = sorted(list(word))', 'letters = sorted(word)'],
      ['set(list(item))', 'set(item)'],
      ['list(sorted(item))', 'sorted(item)'],
      ['sum(list(item))', 'sum(item)'],
    ],
  },
  {
    note: 'python/built-ins',
    remark: 'ask-for-the-largest-or-smallest-directly',
    ignores: ['top = sorted(scores)[-3:]'],
    fixes: [
      ['best = sorted(scores)[-1]', 'best = max(scores)'],
      ['sorted(item)[0]', 'min(item)'],
    ],
  },
  {
    note: 'python/built-ins',
    remark: 'count-from-the-end-with-a-negative-index',
    ignores: ['last = cards[-1]'],
    fixes: [['last = cards[len(cards) - 1]', 'last = cards[-1]']],
  },
  {
    note: 'python/built-ins',
    remark: 'check-a-type-with-isinstance',
    triggers: ['nested = type(item) == list'],
    ignores: ['nested = isinstance(item, list)'],
  },
  {
    note: 'python/built-ins',
    remark: 'name-the-repeated-expression',
    triggers: ['a = rows[i][j].strip().lower()\nb = rows[i][j].strip().lower()\nc = rows[i][j].strip().lower()'],
    ignores: ['cell = rows[i][j].strip().lower()'],
  },
  {
    note: 'python/built-ins',
    remark: 'let-with-release-the-lock',
    triggers: ['def take(self):\n    self.lock.acquire()\n    work()\n    self.lock.release()'],
    ignores: ['def take(self):\n    with self.lock:\n        work()'],
  },
  {
    note: 'python/built-ins',
    remark: 'do-not-evaluate-text-as-code',
    triggers: ['result = eval(question)'],
    ignores: ['result = evaluate(question)'],
  },
  {
    note: 'python/built-ins',
    remark: 'say-sum-instead-of-reduce',
    triggers: ['total = reduce(lambda x, y: x + y, numbers)'],
    ignores: ['product = reduce(lambda x, y: x * y, numbers)'],
  },
  {
    note: 'python/built-ins',
    remark: 'let-a-method-or-a-built-in-do-it',
    triggers: ['x.__len__()', 'x.__contains__(value)', 'x.__getitem__(value)'],
    ignores: ['size = len(items)'],
  },
  {
    note: 'python/built-ins',
    remark: 'multiply-with-math-prod',
    triggers: ['product = reduce(lambda x, y: x * y, digits)'],
    ignores: ['product = math.prod(digits)'],
  },
];
