export default [
  {
    note: 'python/comprehensions',
    remark: 'build-the-list-with-a-comprehension',
    triggers: ['kept = []\nlimit = 3\nfor n in ns:\n    if n > limit:\n        kept.append(n)'],
    ignores: [
      'seen = []\nfor n in ns:\n    if n not in seen:\n        seen.append(n)',
      'loud = [word.upper() for word in words]',
    ],
    fixes: [
      [
        'def loud(words):\n    result = []\n    for word in words:\n        result.append(word.upper())\n    return result',
        'def loud(words):\n    return [word.upper() for word in words]',
      ],
      [
        'result = []\nfor item in items:\n    if is_valid:\n        result.append(value)\nreturn result',
        'return [value for item in items if is_valid]',
      ],
    ],
  },
  {
    note: 'python/comprehensions',
    remark: 'drop-the-brackets-inside-any-and-all',
    ignores: ['found = any(n < 0 for n in numbers)', 'found = any([first, second])'],
    fixes: [
      ['found = any([n < 0 for n in numbers])', 'found = any(n < 0 for n in numbers)'],
      ['valid = all([c.isdigit() for c in text])', 'valid = all(c.isdigit() for c in text)'],
    ],
  },
  {
    note: 'python/comprehensions',
    remark: 'write-a-set-or-dict-comprehension-directly',
    ignores: ['letters = {c.lower() for c in text}', 'letters = set(["a", "b"])'],
    fixes: [
      ['letters = set([c.lower() for c in text])', 'letters = {c.lower() for c in text}'],
      ['sizes = dict([(w, len(w)) for w in words])', 'sizes = {w: len(w) for w in words}'],
    ],
  },
  {
    note: 'python/comprehensions',
    remark: 'unfold-a-crowded-comprehension',
    triggers: [
      'cells = [[str(count_neighbours(board, row, column)) if board[row][column] == "." else board[row][column] for column in range(width)] for row in range(height)]',
    ],
    ignores: ['cells = [[0 for _ in row] for row in board]'],
  },
  {
    note: 'python/comprehensions',
    remark: 'sum-needs-no-list',
    ignores: ['total = sum(n * n for n in ns)'],
    fixes: [
      ['total = sum([n * n for n in ns])', 'total = sum(n * n for n in ns)'],
      ['count = len([n for n in ns if n > 0])', 'count = sum(1 for n in ns if n > 0)'],
      ['sum([value for item in items if is_valid])', 'sum(value for item in items if is_valid)'],
    ],
  },
  {
    note: 'python/comprehensions',
    remark: 'prefer-a-comprehension-to-a-lambda',
    triggers: ['total = sum(map(lambda digit: digit ** power, digits))'],
    ignores: ['sizes = list(map(len, words))'],
    fixes: [
      ['big = list(filter(lambda n: n > 9, ns))', 'big = [n for n in ns if n > 9]'],
      ['list(map(lambda item: value, items))', '[value for item in items]'],
    ],
  },
  {
    note: 'python/comprehensions',
    remark: 'this-comprehension-only-copies',
    triggers: ['total = sum(n for n in sizes)'],
    ignores: [
      'total = sum(n for n in sizes if n)',
      'total = sum(n * n for n in sizes)',
      'chars = [char for char in text if char]',
    ],
    fixes: [
      ['chars = [char for char in text]', 'chars = list(text)'],
      ['total = sum(n for n in sizes)', 'total = sum(sizes)'],
    ],
  },
  {
    note: 'python/comprehensions',
    remark: 'build-the-dictionary-with-a-comprehension',
    triggers: ['d = {}\nfor w in ws:\n    d[w] = len(w)'],
    ignores: ['d = {}\nfor w in ws:\n    d[w] = d.get(w, 0) + 1'],
  },
  {
    note: 'python/comprehensions',
    remark: 'count-without-building-a-list',
    triggers: ['failed = len([score for score in scores if score <= 40])'],
    ignores: ['failed = sum(score <= 40 for score in scores)'],
  },
  {
    note: 'python/comprehensions',
    remark: 'use-a-loop-for-side-effects',
    triggers: ['[seen.add(item) for item in items]'],
    ignores: ['names = [item.name for item in items]'],
  },
];
