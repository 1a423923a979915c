export default [
  {
    note: 'python/isogram',
    remark: 'let-a-set-find-the-repeats',
    triggers: ['for c in phrase:\n    if phrase.count(c) > 1:\n        found = True'],
    ignores: ['unique = len(letters) == len(set(letters))'],
  },
  {
    note: 'python/isogram',
    remark: 'keep-the-letters-instead-of-removing-the-rest',
    triggers: [
      'letters = phrase.replace("-", "").replace(" ", "")',
      "letters = phrase.replace(' ', '').replace('-', '')",
    ],
    ignores: ['letters = [c for c in phrase if c.isalpha()]'],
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
    triggers: ['unique = len(set(letters)) == len(letters)'],
    ignores: ['unique = len(letters) == 1'],
  },
];
