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
    fixes: [['vowel = word.startswith("xr") or word.startswith("yt")', 'vowel = word.startswith(("xr", "yt"))']],
  },
  {
    note: 'python/strings',
    remark: 'strip-both-ends-at-once',
    ignores: ['clean = text.strip()'],
    fixes: [['clean = text.lstrip().rstrip()', 'clean = text.strip()']],
  },
  {
    note: 'python/strings',
    remark: 'replace-several-characters-in-one-pass',
    triggers: ['clean = text.replace(",", "").replace(".", "").replace("!", "").replace("?", "")'],
    ignores: ['clean = text.replace(",", "").replace(".", "")'],
  },
  {
    note: 'python/strings',
    remark: 'borrow-the-alphabet-from-the-string-module',
    ignores: ['vowels = "aeiou"'],
    fixes: [
      ['letters = "abcdefghijklmnopqrstuvwxyz"', 'from string import ascii_lowercase\n\nletters = ascii_lowercase'],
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
    remark: 'join',
    triggers: ['text = ", ".join(words)'],
    ignores: ['path = os.path.join(folder)'],
  },
  {
    note: 'python/strings',
    remark: 'an-f-string',
    triggers: ['def greet(name):\n    return f"Hi {name}"'],
    ignores: ['def greet(name):\n    return "Hi"'],
  },
];
