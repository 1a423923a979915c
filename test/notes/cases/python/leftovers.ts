export default [
  {
    note: 'python/leftovers',
    remark: 'remove-the-debugging-output',
    triggers: ['def double(n):\n    print(n)\n    return n * 2', 'print(double(2))'],
    ignores: ['if __name__ == "__main__":\n    print(double(2))'],
  },
  {
    note: 'python/leftovers',
    remark: 'keep-trial-calls-out-of-the-module',
    triggers: ['def double(n):\n    return n * 2\ndouble(4)'],
    ignores: ['def double(n):\n    return n * 2'],
  },
  {
    note: 'python/leftovers',
    remark: 'remove-the-stubs-instructions',
    triggers: ['# TODO: define the bake time below\nTIME = 40'],
    ignores: ['# Minutes in the oven\nTIME = 40'],
  },
  {
    note: 'python/leftovers',
    remark: 'delete-the-commented-out-code',
    triggers: ['# print(total)\ntotal = 1', '# for n in range(3):\ntotal = 1'],
    ignores: ['# return the total\ntotal = 1'],
  },
  {
    note: 'python/leftovers',
    remark: 'remove-the-leftover-pass',
    triggers: ['def one():\n    return 1\n    pass'],
    ignores: ['def later():\n    """To do."""\n    pass'],
  },
  {
    note: 'python/leftovers',
    remark: 'delete-the-versions-kept-in-strings',
    triggers: ["'''\ndef old(text):\n    return text\n'''\ndef new(text):\n    return text"],
    ignores: ['"""Reverse a text."""'],
  },
];
