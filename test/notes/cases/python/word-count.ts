export default [
  {
    note: 'python/word-count',
    remark: 'let-counter-do-the-counting',
    triggers: [
      'for word in words:\n    counts[word] = counts.get(word, 0) + 1',
      'for word in words:\n    counts[word] += 1',
      'def count_words(words):\n    return {word: len(list(run)) for word, run in groupby(sorted(words))}',
    ],
    ignores: ['counts = Counter()\nfor word in words:\n    counts[word.lower()] += 1'],
  },
  {
    note: 'python/word-count',
    remark: 'count-in-a-single-pass',
    triggers: [
      'counts = {word: words.count(word) for word in words}',
      'for word in words:\n    counts[word] = words.count(word)',
    ],
    ignores: ['counts = Counter(words)'],
  },
  {
    note: 'python/word-count',
    remark: 'match-the-words-instead-of-cleaning-the-text',
    triggers: ['words = text.replace(",", " ").replace("_", " ").split()', 're.sub(value)'],
    ignores: ['words = WORD.findall(text)'],
  },
  {
    note: 'python/word-count',
    remark: 'counter',
    triggers: [
      'counts = Counter(words)',
      'collections.Counter(value)',
      'counts = Counter(word for word in words if word)',
    ],
    ignores: [
      'counts = {}',
      'def count_words(words):\n    return {word: len(list(run)) for word, run in groupby(sorted(words))}',
    ],
  },
];
