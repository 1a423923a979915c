export default [
  {
    note: 'python/loops',
    remark: 'loop-over-the-items-themselves',
    triggers: [
      'for i in range(len(words)):\n    show(words[i])',
      'sizes = [len(words[i]) for i in range(0, len(words))]',
    ],
    ignores: [
      'for i in range(len(words)):\n    show(i, words[i])',
      'for i in range(len(words)):\n    words[i] = words[i].upper()',
      'spots = [i for i in range(len(words)) if words[i]]',
    ],
  },
  {
    note: 'python/loops',
    remark: 'get-the-index-and-the-item-from-enumerate',
    triggers: ['for i in range(len(words)):\n    show(i, words[i])'],
    ignores: ['for i, word in enumerate(words):\n    show(i, word)', 'for i in range(len(words)):\n    show(i)'],
  },
  {
    note: 'python/loops',
    remark: 'do-not-remove-from-a-list-while-looping-over-it',
    triggers: ['for n in numbers:\n    if n < 0:\n        numbers.remove(n)'],
    ignores: [
      'for n in numbers[:]:\n    if n < 0:\n        numbers.remove(n)',
      'for n in numbers:\n    if n < 0:\n        numbers.remove(n)\n        break',
    ],
  },
  {
    note: 'python/loops',
    remark: 'let-enumerate-keep-the-count',
    triggers: ['rank = 1\nfor name in names:\n    show(rank, name)\n    rank += 1'],
    ignores: ['count = 0\nfor name in names:\n    if name:\n        count += 1'],
  },
  {
    note: 'python/loops',
    remark: 'use-the-item-that-enumerate-gives-you',
    triggers: ['for i, _ in enumerate(words):\n    show(words[i])'],
    ignores: ['for i, word in enumerate(words):\n    show(i, word)'],
  },
  {
    note: 'python/loops',
    remark: 'count-with-for-instead-of-while',
    triggers: [
      'i = 0\nwhile i < len(words):\n    show(words[i])\n    i += 1',
      'i = len(text) - 1\nwhile i >= 0:\n    show(text[i])\n    i -= 1',
    ],
    ignores: [
      'while i < n:\n    if skip(i):\n        i += 2\n    i += 1',
      'while n != 1:\n    n = step(n)\n    count += 1',
    ],
  },
  {
    note: 'python/loops',
    remark: 'unpack-in-the-loop-header',
    triggers: ['for pair in stock.items():\n    show(pair[1])'],
    ignores: ['for name, count in stock.items():\n    show(name[0])'],
  },
  {
    note: 'python/loops',
    remark: 'a-range-starts-at-zero-anyway',
    ignores: ['steps = range(0, 10, 2)'],
    fixes: [['steps = range(0, 10)', 'steps = range(10)']],
  },
  {
    note: 'python/loops',
    remark: 'unpack-instead-of-indexing',
    triggers: ['x = point[0]\ny = point[1]'],
    ignores: ['x, y = point'],
  },
  {
    note: 'python/loops',
    remark: 'flatten-the-nested-loops',
    triggers: ['for a in w:\n    for b in x:\n        for c in y:\n            for d in z:\n                go()'],
    ignores: ['for a in w:\n    for b in x:\n        go()'],
  },
  {
    note: 'python/loops',
    remark: 'let-range-take-the-steps',
    triggers: [
      'while i < len(s):\n    use(s[i:i + 3])\n    i += 3',
      'while (i < len(s) and go):\n    use(s[i])\n    i += 2',
    ],
    ignores: ['while i < len(s):\n    if s[i]:\n        i += 1\n    i += 2'],
  },
  {
    note: 'python/loops',
    remark: 'append-instead-of-copying-the-list',
    triggers: ['for x in xs:\n    out = out + [x]'],
    ignores: ['out = out + [x]', 'for x in xs:\n    path = start + [x]'],
  },
  {
    note: 'python/loops',
    remark: 'walk-through-both-sequences-with-zip',
    triggers: ['for i in range(len(a)):\n    total += a[i] * b[i]'],
    ignores: ['for x, y in zip(a, b):\n    total += x * y'],
  },
  {
    note: 'python/loops',
    remark: 'work-at-the-end-of-the-list',
    triggers: ['while todo:\n    node = todo.pop(0)'],
    ignores: ['while todo:\n    node = todo.pop()'],
  },
  {
    note: 'python/loops',
    remark: 'add-to-the-set-in-place',
    triggers: ['for dish in dishes:\n    found = found.union(dish)'],
    ignores: ['found = set().union(*dishes)'],
  },
];
