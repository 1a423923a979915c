export default [
  {
    note: 'python/strings',
    remark: 'format-with-an-f-string',
    triggers: [
      'label = "Row " + str(row) + ", seat " + str(seat)',
      'label = "Row {}".format(row)',
      'label = "(" + area + ") " + rest + "."',
    ],
    ignores: ['label = f"Row {row}"', 'digits = str(a) + str(b)'],
  },
  {
    note: 'python/strings',
    remark: 'test-the-ends-with-startswith-and-endswith',
    triggers: ['negated = word[:2] == "un"', 'noun = word[-4:] == "ness"'],
    ignores: ['middle = word[1:3] == "un"'],
  },
  {
    note: 'python/strings',
    remark: 'write-regular-expressions-as-raw-strings',
    triggers: ['words = re.findall("\\w+", text)'],
    ignores: ['words = re.findall(r"\\w+", text)'],
  },
  {
    note: 'python/strings',
    remark: 'build-the-string-with-join',
    triggers: ['initials = ""\nfor word in words:\n    initials += word[0]'],
    ignores: ['total = 0\nfor n in ns:\n    total += n'],
  },
  {
    note: 'python/strings',
    remark: 'pass-the-alternatives-as-a-tuple',
    ignores: ['vowel = word.startswith(("xr", "yt"))'],
    fixes: [
      ['vowel = word.startswith("xr") or word.startswith("yt")', 'vowel = word.startswith(("xr", "yt"))'],
      ['text.endswith(first) or text.endswith(second)', 'text.endswith((first, second))'],
    ],
  },
  {
    note: 'python/strings',
    remark: 'strip-both-ends-at-once',
    ignores: ['clean = text.strip()'],
    fixes: [
      ['clean = text.lstrip().rstrip()', 'clean = text.strip()'],
      ['text.rstrip().lstrip()', 'text.strip()'],
    ],
  },
  {
    note: 'python/strings',
    remark: 'replace-several-characters-in-one-pass',
    triggers: [
      'clean = text.replace(",", "").replace(".", "").replace("!", "").replace("?", "")',
      'text = text.replace(",", "")\ntext = text.replace(".", "")\ntext = text.replace("!", "")',
    ],
    ignores: ['clean = text.replace(",", "").replace(".", "")'],
  },
  {
    note: 'python/strings',
    remark: 'borrow-the-alphabet-from-the-string-module',
    triggers: ['LETTERS = ["a", "b", "c", "d", "x", "y", "z"]'],
    ignores: ['vowels = "aeiou"'],
    fixes: [
      ['letters = "abcdefghijklmnopqrstuvwxyz"', 'from string import ascii_lowercase\n\nletters = ascii_lowercase'],
      ['"ABCDEFGHIJKLMNOPQRSTUVWXYZ"', 'from string import ascii_uppercase\n\nascii_uppercase'],
    ],
  },
  {
    note: 'python/strings',
    remark: 'name-characters-instead-of-their-codes',
    triggers: ['position = ord(char) - 97'],
    ignores: ['position = ord(char) - ord("a")'],
  },
  {
    note: 'python/strings',
    remark: 'a-bar-in-a-character-class-is-a-bar',
    triggers: ['is_valid = re.match("[0-9|X]", text)'],
    ignores: ['is_valid = re.match("[0-9X]", text)'],
  },
  {
    note: 'python/strings',
    remark: 'the-range-a-z-holds-more-than-letters',
    triggers: ['has_letter = re.search("[A-z]", text)'],
    ignores: ['has_letter = re.search("[A-Za-z]", text)'],
  },
];
