export default [
  {
    note: 'python/matching-brackets',
    remark: 'put-the-pairs-in-a-dictionary',
    triggers: ['def closes(a, b):\n    return a == "(" and b == ")" or a == "[" and b == "]" or a == "{" and b == "}"'],
    ignores: ['def closes(a, b):\n    return PAIRS[a] == b'],
  },
  {
    note: 'python/matching-brackets',
    remark: 'work-at-the-end-of-the-list',
    triggers: ['stack.insert(0, char)'],
    ignores: ['stack.append(char)'],
  },
  {
    note: 'python/matching-brackets',
    remark: 'a-stack',
    triggers: ['stack.append(c)\nstack.pop()', 'del stack[-1]'],
    ignores: ['stack.append(c)', 'def is_paired(text):\n    return not re.sub(r"\\(\\)", "", text)'],
  },
  {
    note: 'python/matching-brackets',
    remark: 'try-a-stack',
    triggers: [
      'while "()" in text:\n    text = text.replace("()", "")',
      'def is_paired(text):\n    return not re.sub(r"\\(\\)", "", text)',
    ],
    ignores: ['stack.append(char)\nstack.pop()'],
  },
];
