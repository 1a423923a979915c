export default [
  {
    note: 'python/acronym',
    remark: 'call-split-without-an-argument',
    triggers: ['parts = words.replace("-", " ").split(" ")', "parts = words.split(' ')"],
    ignores: ['parts = words.replace("-", " ").split()'],
  },
  {
    note: 'python/acronym',
    remark: 'describe-a-word-instead-of-its-separators',
    triggers: [
      'words = text.replace("-", " ").replace("_", " ").split()',
      'text = value.replace(value)\nvalue = text.replace(value)',
    ],
    ignores: ['words = WORD.findall(text)'],
  },
  {
    note: 'python/acronym',
    remark: 'collect-the-initials-with-join',
    triggers: ['for word in words:\n    initials += word[0]'],
    ignores: ['initials = "".join(word[0] for word in words)'],
  },
  {
    note: 'python/acronym',
    remark: 'words-then-initials',
    triggers: ['def abbreviate(words):\n    return "".join(word[0] for word in words.split())'],
    ignores: [
      'def abbreviate(words):\n    result = words[0]\n    for before, char in zip(words, words[1:]):\n        if before == " ":\n            result += char\n    return result',
    ],
  },
  {
    note: 'python/acronym',
    remark: 'a-pattern-for-the-initials',
    triggers: ['initials = re.findall(r"\\b[A-Z]", words)'],
    ignores: [
      'def abbreviate(words):\n    result = words[0]\n    for before, char in zip(words, words[1:]):\n        if before == " ":\n            result += char\n    return result',
    ],
  },
  {
    note: 'python/acronym',
    remark: 'find-the-words-then-take-their-initials',
    triggers: [
      'def abbreviate(words):\n    result = words[0]\n    for before, char in zip(words, words[1:]):\n        if before == " ":\n            result += char\n    return result',
    ],
    ignores: ['def abbreviate(words):\n    return "".join(word[0] for word in words.split())'],
  },
];
