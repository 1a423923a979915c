export default [
  {
    note: 'python/isogram',
    remark: 'let-a-set-find-the-repeats',
    triggers: [
      'for c in phrase:\n    if phrase.count(c) > 1:\n        found = True',
      'text.count(char) != 1',
      'text.count(char) >= 2',
      'def is_isogram(phrase):\n    letters = sorted(phrase)\n    return all(a != b for a, b in zip(letters, letters[1:]))',
    ],
    ignores: ['unique = len(letters) == len(set(letters))', 'seen = set()'],
  },
  {
    note: 'python/isogram',
    remark: 'keep-the-letters-instead-of-removing-the-rest',
    triggers: [
      'letters = phrase.replace("-", "").replace(" ", "")',
      "letters = phrase.replace(' ', '').replace('-', '')",
    ],
    ignores: [
      'letters = [c for c in phrase if c.isalpha()]',
      'letters = [c for c in text.replace("-", "") if c.isalpha()]',
      'letters = re.findall("[a-z]", text.replace("-", ""))',
    ],
  },
  {
    note: 'python/isogram',
    remark: 'lower-the-case-once',
    triggers: ['def is_isogram(s):\n    return len(set(s.lower())) == len(s.lower())'],
    ignores: ['def is_isogram(s):\n    s = s.lower()'],
  },
  {
    note: 'python/isogram',
    remark: 'stop-at-the-first-repeat',
    triggers: ['def check(s):\n    for c in s:\n        if repeated(c):\n            ok = False\n    return ok'],
    ignores: ['def check(s):\n    for c in s:\n        if repeated(c):\n            return False\n    return True'],
  },
  {
    note: 'python/isogram',
    remark: 'a-set-for-the-repeats',
    triggers: ['unique = len(set(letters)) == len(letters)', 'seen = set()', 'unique = {c for c in phrase}'],
    ignores: [
      'unique = len(letters) == 1',
      'def is_isogram(phrase):\n    letters = sorted(phrase)\n    return all(a != b for a, b in zip(letters, letters[1:]))',
    ],
  },
  {
    note: 'python/isogram',
    remark: 'letters-counted',
    triggers: ['counts = Counter(letters)'],
    ignores: [
      'def is_isogram(phrase):\n    letters = sorted(phrase)\n    return all(a != b for a, b in zip(letters, letters[1:]))',
    ],
  },
  {
    note: 'python/isogram',
    remark: 'a-pattern-for-a-repeat',
    triggers: ['repeat = re.search(r"([a-z]).*\\1", phrase)'],
    ignores: [
      'def is_isogram(phrase):\n    letters = sorted(phrase)\n    return all(a != b for a, b in zip(letters, letters[1:]))',
    ],
  },
];
