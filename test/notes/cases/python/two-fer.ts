export default [
  {
    note: 'python/two-fer',
    remark: 'make-you-the-default',
    triggers: [
      'def two_fer(name=None):\n    return f"One for {name or \'you\'}, one for me."',
      'def two_fer(name=""):\n    name = name or "you"\n    return name',
    ],
    ignores: ['def two_fer(name="you"):\n    return f"One for {name}, one for me."'],
  },
  {
    note: 'python/two-fer',
    remark: 'let-an-f-string-build-the-sentence',
    triggers: ['text = "One for " + name + ", one for me."', "text = 'One for ' + name + ', one for me.'"],
    ignores: ['text = f"One for {name}, one for me."'],
  },
  {
    note: 'python/two-fer',
    remark: 'write-the-sentence-once',
    triggers: [
      'def two_fer(name=None):\n    if name:\n        return f"One for {name}, one for me."\n    return "One for you, one for me."',
    ],
    ignores: ['def two_fer(name="you"):\n    return f"One for {name}, one for me."'],
  },
  {
    note: 'python/two-fer',
    remark: 'return-the-text-instead-of-printing-it',
    triggers: ['def two_fer(name):\n    print(name)'],
    ignores: ['def two_fer(name):\n    return name'],
  },
  {
    note: 'python/two-fer',
    remark: 'a-default-that-does-the-work',
    triggers: ['def two_fer(name="you"):\n    return name'],
    ignores: ['def two_fer(name=None):\n    return name'],
  },
];
