export default [
  {
    note: 'python/dictionaries',
    remark: 'test-membership-on-the-dictionary-itself',
    ignores: ['if name in scores:\n    show(name)', 'shared = a.keys() & b.keys()'],
    fixes: [
      ['if name in scores.keys():\n    show(name)', 'if name in scores:\n    show(name)'],
      ['if name not in scores.keys():\n    scores[name] = 0', 'if name not in scores:\n    scores[name] = 0'],
    ],
  },
  {
    note: 'python/dictionaries',
    remark: 'get-keys-and-values-together-with-items',
    triggers: [
      'for name in scores:\n    show(name, scores[name])',
      'for name in scores.keys():\n    score = scores[name]',
    ],
    ignores: ['for name in scores:\n    scores[name] = 0'],
  },
  {
    note: 'python/dictionaries',
    remark: 'supply-the-starting-value-with-get-or-defaultdict',
    triggers: ['if grade not in school:\n    school[grade] = []\nschool[grade].append(name)'],
    ignores: ['if word in counts:\n    counts[word] += 1'],
    fixes: [
      [
        'if word in counts:\n    counts[word] += 1\nelse:\n    counts[word] = 1',
        'counts[word] = counts.get(word, 0) + 1',
      ],
      [
        'if key not in table:\n    table[key] = number\nelse:\n    table[key] += number',
        'table[key] = table.get(key, 0) + number',
      ],
    ],
  },
  {
    note: 'python/dictionaries',
    remark: 'turn-the-elif-chain-into-a-table',
    triggers: [
      'if c == "a":\n    n = 1\nelif c == "b":\n    n = 2\nelif c == "c":\n    n = 3\nelif c == "d":\n    n = 4',
      'def code(color):\n    if color == "black":\n        return 0\n    if color == "brown":\n        return 1\n    if color == "red":\n        return 2\n    if color == "orange":\n        return 3\n    return 4',
    ],
    ignores: ['if c == "a":\n    n = 1\nelif c == "b":\n    n = 2'],
  },
  {
    note: 'python/dictionaries',
    remark: 'move-the-fixed-table-out-of-the-function',
    triggers: ['def code(color):\n    colors = ["black", "brown", "red", "orange"]\n    return colors.index(color)'],
    ignores: [
      'COLORS = ["black", "brown", "red", "orange"]',
      'def tally(c):\n    counts = {"a": 0, "b": 0, "c": 0, "d": 0}\n    counts[c] += 1',
    ],
  },
  {
    note: 'python/dictionaries',
    remark: 'count-with-counter',
    triggers: ['counts = {item: items.count(item) for item in items}', 'counts[item] = items.count(item)'],
    ignores: ['counts = Counter(items)'],
  },
  {
    note: 'python/dictionaries',
    remark: 'remember-what-you-have-seen-in-a-set',
    triggers: ['for n in ns:\n    if n not in seen:\n        seen.append(n)'],
    ignores: ['for n in ns:\n    if n not in seen:\n        seen.add(n)'],
  },
  {
    note: 'python/dictionaries',
    remark: 'key-the-dictionary-by-what-you-look-up',
    triggers: [
      'for c in word:\n    for points, letters in TABLE.items():\n        if c in letters:\n            total += points',
    ],
    ignores: ['for c in word:\n    total += POINTS[c]'],
  },
  {
    note: 'python/dictionaries',
    remark: 'supply-the-starting-value-with-get-or-defaultdict',
    triggers: ['if d.get(k) is None:\n    d[k] = 1\nelse:\n    d[k] += 1'],
    ignores: ['if d.get(k):\n    d[k] += 1'],
  },
  {
    note: 'python/dictionaries',
    remark: 'merge-dictionaries-in-one-step',
    triggers: ['for k, v in more.items():\n    route[k] = v'],
    ignores: ['for k, v in more.items():\n    route[v] = k', 'for k, v in more.items():\n    route[k] = v\n    log(k)'],
  },
  {
    note: 'python/dictionaries',
    remark: 'let-get-supply-the-default',
    triggers: [
      'd[k] if k in d else v',
      'd[k] if k in d.keys() else v',
      'def f(key):\n    if key in TABLE:\n        return TABLE[key]\n    return None',
    ],
    ignores: ['value = cards[card] if card in cards else int(card)'],
  },
];
