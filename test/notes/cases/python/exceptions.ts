export default [
  {
    note: 'python/exceptions',
    remark: 'name-the-exception-you-expect',
    triggers: ['try:\n    n = int(text)\nexcept:\n    n = 0'],
    ignores: [
      'try:\n    n = int(text)\nexcept ValueError:\n    n = 0',
      'try:\n    n = int(text)\nexcept:\n    close()\n    raise',
    ],
  },
  {
    note: 'python/exceptions',
    remark: 'raise-a-specific-type',
    triggers: ['raise Exception("no such square")'],
    ignores: ['raise ValueError("no such square")'],
  },
  {
    note: 'python/exceptions',
    remark: 'keep-the-try-block-small',
    triggers: ['try:\n    a()\n    b()\n    c()\n    d()\n    e()\nexcept ValueError:\n    stop()'],
    ignores: ['try:\n    a()\nexcept ValueError:\n    stop()'],
  },
  {
    note: 'python/exceptions',
    remark: 'validate-input-with-raise-not-assert',
    triggers: ['def half(n):\n    assert n > 0\n    return n // 2'],
    ignores: ['def half(n):\n    return n // 2'],
  },
  {
    note: 'python/exceptions',
    remark: 'say-what-went-wrong-in-the-message',
    triggers: ['raise ValueError(".+")', 'raise ValueError'],
    ignores: ['raise ValueError("size must be positive")'],
  },
  {
    note: 'python/exceptions',
    remark: 'catch-less-than-exception',
    triggers: ['try:\n    go()\nexcept Exception:\n    stop()'],
    ignores: ['try:\n    go()\nexcept KeyError:\n    stop()'],
  },
];
