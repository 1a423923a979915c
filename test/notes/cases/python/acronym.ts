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
    triggers: ['words = text.replace("-", " ").replace("_", " ").split()'],
    ignores: ['words = WORD.findall(text)'],
  },
  {
    note: 'python/acronym',
    remark: 'collect-the-initials-with-join',
    triggers: ['for word in words:\n    initials += word[0]'],
    ignores: ['initials = "".join(word[0] for word in words)'],
  },
];
