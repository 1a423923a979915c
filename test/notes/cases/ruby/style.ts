export default [
  {
    note: 'ruby/style',
    remark: 'follow-the-naming-conventions',
    triggers: ['wordCount = 0', 'Max_Size = 10'],
    ignores: ['word_count = 0'],
  },
  {
    note: 'ruby/style',
    remark: 'choose-names-that-say-what-they-hold',
    triggers: ['arr = []'],
    ignores: ['words = []'],
  },
  {
    note: 'ruby/style',
    remark: 'indent-by-two-spaces',
    triggers: [
      'class Tea\n    def brew\n        1\n    end\nend',
      'module Tea\n  def brew\n    boil\n       steep\n    pour\n   serve\n  end\nend',
    ],
    ignores: [
      'class Tea\n  class Green\n    def brew\n      1\n    end\n  end\nend',
      'class Tea\n  def brew\n    1\n  end\nend',
    ],
  },
  {
    note: 'ruby/style',
    remark: 'update-in-place',
    ignores: ['total += 1'],
    fixes: [
      ['total = total + 1', 'total += 1'],
      ['item = item - y', 'item -= y'],
    ],
  },
  {
    note: 'ruby/style',
    remark: 'leave-out-the-parentheses-round-a-condition',
    triggers: ['if (n > 0)\n  go\nend'],
    ignores: ['if n > 0\n  go\nend'],
  },
];
