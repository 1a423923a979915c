export default [
  {
    note: 'python/functions',
    remark: 'avoid-a-mutable-default-argument',
    triggers: [
      'def add(item, items=[]):\n    items.append(item)',
      'def start(items=[]):\n    return items',
      'def add(self, item, seen={}):\n    seen[item] = True',
    ],
    ignores: ['def add(item, items=None):\n    items = []', 'def add(item, items=[1, 2]):\n    return item'],
  },
  {
    note: 'python/functions',
    remark: 'pass-values-instead-of-using-global',
    triggers: ['def bump():\n    global count\n    count += 1'],
    ignores: ['def bump(count):\n    return count + 1'],
  },
  {
    note: 'python/functions',
    remark: 'leave-the-callers-list-alone',
    triggers: [
      'def top(scores):\n    scores.sort()\n    return scores[-1]',
      'def __init__(self, students):\n    self.students = students\n    self.students.sort()',
    ],
    ignores: ['def top(scores):\n    scores = list(scores)\n    scores.sort()\n    return scores[-1]'],
  },
  {
    note: 'python/functions',
    remark: 'use-def-for-a-named-function',
    triggers: ['double = lambda n: n * 2'],
    ignores: ['words.sort(key=lambda word: word[1])'],
  },
  {
    note: 'python/functions',
    remark: 'return-the-value-directly',
    ignores: ['def double(n):\n    return n * 2'],
    fixes: [['def double(n):\n    result = n * 2\n    return result', 'def double(n):\n    return n * 2']],
  },
  {
    note: 'python/functions',
    remark: 'return-is-not-a-function',
    triggers: ['def one():\n    return(1)'],
    ignores: ['def pair():\n    return (1, 2)'],
  },
  {
    note: 'python/functions',
    remark: 'split-a-long-function',
    triggers: [
      'def work():\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()\n    step()',
    ],
    ignores: ['def work():\n    step()'],
  },
  {
    note: 'python/functions',
    remark: 'write-the-repeated-steps-once',
    triggers: [
      'def a(n):\n    return round(n.seconds / YEAR / 2, places) + offset\ndef b(n):\n    return round(n.seconds / YEAR / 3, places) + offset',
    ],
    ignores: ['def a(n):\n    return n + 1\ndef b(n):\n    return n + 2'],
  },
  {
    note: 'python/functions',
    remark: 'keep-each-objects-data-on-the-object',
    triggers: ['class School:\n    names = []\n    def add(self, name):\n        self.names.append(name)'],
    ignores: ['class School:\n    def __init__(self):\n        self.names = []'],
  },
  {
    note: 'python/functions',
    remark: 'put-imports-at-the-top',
    triggers: ['def roll():\n    import random\n    return random.random()'],
    ignores: ['import random'],
  },
  {
    note: 'python/functions',
    remark: 'return-from-the-branches',
    triggers: [
      'def size(n):\n    if n > 9:\n        word = "big"\n    elif n > 3:\n        word = "medium"\n    else:\n        word = "small"\n    return word',
    ],
    ignores: ['def size(n):\n    if n > 9:\n        return "big"\n    return "small"'],
  },
  {
    note: 'python/functions',
    remark: 'return-a-new-list-instead-of-overwriting-the-argument',
    triggers: ['def f(xs):\n    for i, x in enumerate(xs):\n        xs[i] = round(x)\n    return xs'],
    ignores: ['def f(xs):\n    xs = xs[:]\n    for i, x in enumerate(xs):\n        xs[i] = round(x)\n    return xs'],
  },
  {
    note: 'python/functions',
    remark: 'keep-a-property-free-of-side-effects',
    triggers: [
      'class A:\n    @property\n    def lst(self):\n        for x in XS:\n            self.found.append(x)\n        return self.found',
    ],
    ignores: [
      'class A:\n    @property\n    def lst(self):\n        self.found = []\n        self.found.append(1)\n        return self.found',
    ],
  },
  {
    note: 'python/functions',
    remark: 'break-the-long-expression-into-steps',
    triggers: [
      'def f(code):\n    return len(code) == 10 and sum(int(digit) * (10 - place) for place, digit in enumerate(code)) % 11 == 0 and code.isdecimal()',
    ],
    ignores: ['def f(code):\n    return sum(map(int, str(abs(code))))'],
  },
  {
    note: 'python/functions',
    remark: 'loop-instead-of-recursing-on-the-tail',
    triggers: [
      'def length(items):\n    return 1 + length(items[1:]) if items else 0',
      'def length(items):\n    if not items:\n        return 0\n    _, *tail = items\n    return 1 + length(tail)',
    ],
    ignores: ['def rest(items):\n    return items[1:]'],
  },
  {
    note: 'python/functions',
    remark: 'leave-out-the-wrapper-that-only-passes-the-call-on',
    triggers: ['digits = map(lambda c: int(c), text)'],
    ignores: ['digits = map(lambda c: int(c) * 2, text)'],
  },
  {
    note: 'python/functions',
    remark: 'keep-the-changing-table-inside-the-function',
    triggers: ['cache = {}\ndef best(n):\n    cache[n] = n\n    return n'],
    ignores: ['def best(n):\n    cache = {}\n    cache[n] = n'],
  },
];
