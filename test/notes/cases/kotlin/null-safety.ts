export default [
  {
    note: 'kotlin/null-safety',
    remark: 'do-without-the-double-bang',
    triggers: ['val n = scores[c]!!'],
    ignores: ['val n = scores[c] ?: 0'],
  },
  {
    note: 'kotlin/null-safety',
    remark: 'fall-back-with-the-elvis-operator',
    triggers: ['val n = if (name != null) name else "you"'],
    ignores: ['val n = if (name == null) 0 else 1'],
    fixes: [['val n = if (name == null) "you" else name', 'val n = name ?: "you"']],
  },
];
