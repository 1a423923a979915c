export default [
  {
    note: 'python/word-count',
    remark: 'Let Counter do the counting',
    triggers: [
      'for word in words:\n    counts[word] = counts.get(word, 0) + 1',
      'for word in words:\n    counts[word] += 1',
    ],
    ignores: ['counts = Counter()\nfor word in words:\n    counts[word.lower()] += 1'],
  },
  {
    note: 'python/word-count',
    remark: 'Count in a single pass',
    triggers: [
      'counts = {word: words.count(word) for word in words}',
      'for word in words:\n    counts[word] = words.count(word)',
    ],
    ignores: ['counts = Counter(words)'],
  },
  {
    note: 'python/word-count',
    remark: 'Match the words instead of cleaning the text',
    triggers: ['words = text.replace(",", " ").replace("_", " ").split()'],
    ignores: ['words = WORD.findall(text)'],
  },
  {
    note: 'python/word-count',
    remark: 'Counter',
    triggers: ['counts = Counter(words)'],
    ignores: ['counts = {}'],
  },
];
