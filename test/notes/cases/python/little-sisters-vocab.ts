export default [
  {
    note: 'python/little-sisters-vocab',
    remark: 'let-join-add-the-prefix',
    triggers: ['def make_word_groups(words):\n    for word in words[1:]:\n        add(word)'],
    ignores: ['def make_word_groups(words):\n    return (" :: " + words[0]).join(words)'],
  },
  {
    note: 'python/little-sisters-vocab',
    remark: 'remove-the-suffix-only-at-the-end',
    triggers: ['root = word.replace("ness", "")'],
    ignores: ['root = word[:-4]'],
  },
  {
    note: 'python/little-sisters-vocab',
    remark: 'strip-takes-a-set-of-characters',
    triggers: ['root = word.rstrip("ness")'],
    ignores: ['root = word.rstrip(".")'],
  },
  {
    note: 'python/little-sisters-vocab',
    remark: 'the-prefix-in-the-separator',
    triggers: ['def make_word_groups(words):\n    return (" :: " + words[0]).join(words)'],
    ignores: ['def make_word_groups(words):\n    return " :: ".join(words[0] + w for w in words)'],
  },
];
