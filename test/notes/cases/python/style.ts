export default [
  {
    note: 'python/style',
    remark: 'follow-the-naming-conventions',
    triggers: ['wordCount = 0', 'def countWords(text):\n    pass'],
    ignores: ['word_count = 0'],
  },
  {
    note: 'python/style',
    remark: 'avoid-hiding-a-built-in',
    triggers: ['def total(ns):\n    sum = 0\n    return sum', 'def collect():\n    list = []\n    return list'],
    ignores: [
      'def total(ns):\n    result = sum(ns)\n    return result',
      'class Tally:\n    def __init__(self):\n        self.sum = 0',
    ],
  },
  {
    note: 'python/style',
    remark: 'import-the-names-you-use',
    triggers: ['from math import *'],
    ignores: ['from math import sqrt'],
  },
  {
    note: 'python/style',
    remark: 'let-a-formatter-handle-the-layout',
    triggers: ['total=0\nlow=1\nhigh =9\nif a==b:\n    pass'],
    ignores: ['total = add(a, b=1)', 'total=0\nlow = 1\nhigh = 9\nsame = a==b'],
  },
  {
    note: 'python/style',
    remark: 'choose-names-that-say-what-they-hold',
    triggers: ['lst = []'],
    ignores: ['words = []'],
  },
  {
    note: 'python/style',
    remark: 'write-constants-in-capitals',
    triggers: ['colors = ["black", "brown", "red"]'],
    ignores: ['COLORS = ["black", "brown", "red"]'],
  },
  {
    note: 'python/style',
    remark: 'spell-out-the-short-names',
    triggers: ['def f():\n    sl = 1\n    si = 2\n    nc = 3\n    t = 4'],
    ignores: ['def f():\n    i = 1\n    j = 2\n    x = 3\n    sl = 4'],
  },
];
