export default [
  {
    note: 'python/pangram',
    remark: 'borrow-the-alphabet-from-the-string-module',
    ignores: ['alphabet = set(string.ascii_lowercase)'],
    fixes: [
      ['alphabet = "abcdefghijklmnopqrstuvwxyz"', 'from string import ascii_lowercase\n\nalphabet = ascii_lowercase'],
      [
        "alphabet = set('abcdefghijklmnopqrstuvwxyz')",
        'from string import ascii_lowercase\n\nalphabet = set(ascii_lowercase)',
      ],
    ],
  },
  {
    note: 'python/pangram',
    remark: 'ask-whether-the-alphabet-is-a-subset',
    triggers: [
      'for char in sentence:\n    seen.append(char)',
      'def is_pangram(sentence):\n    return sorted(dict.fromkeys(sentence)) == list(ascii_lowercase)',
    ],
    ignores: ['done = set(ascii_lowercase) <= set(sentence)', 'missing = set(ascii_lowercase) - set(sentence)'],
  },
  {
    note: 'python/pangram',
    remark: 'counting-to-26-can-be-fooled',
    triggers: ['letters = {c for c in text if c.isalpha()}\ndone = len(letters) == 26'],
    ignores: ['letters = {c for c in text if c in ascii_lowercase}\ndone = len(letters) == 26'],
  },
  {
    note: 'python/pangram',
    remark: 'say-every-with-all',
    triggers: [
      'def is_pangram(s):\n    for c in ALPHABET:\n        if c not in s:\n            return False\n    return True',
    ],
    ignores: ['done = all(c in s for c in ALPHABET)'],
  },
  {
    note: 'python/pangram',
    remark: 'lower-the-case-once',
    triggers: ['done = all(c in sentence.lower() for c in ALPHABET)'],
    ignores: ['done = all(c in lowered for c in ALPHABET)'],
  },
  {
    note: 'python/pangram',
    remark: 'a-question-about-sets',
    triggers: [
      'done = ALPHABET.issubset(text)',
      'value.issuperset(value)',
      'value <= set(value)',
      'set(value) >= value',
      'missing = set(ascii_lowercase) - set(sentence)',
      'is_complete = set(letters) == set(ascii_lowercase)',
    ],
    ignores: [
      'done = len(text) == 26',
      'def is_pangram(sentence):\n    return sorted(dict.fromkeys(sentence)) == list(ascii_lowercase)',
    ],
  },
  {
    note: 'python/pangram',
    remark: 'every-letter-with-all',
    triggers: ['all(value)', 'is_complete = all(letter in text for letter in ascii_lowercase)'],
    ignores: ['def is_pangram(sentence):\n    return sorted(dict.fromkeys(sentence)) == list(ascii_lowercase)'],
  },
];
