export default [
  {
    note: 'ruby/classes',
    remark: 'generate-the-reader-with-attr-reader',
    ignores: ['def size\n  @height\nend'],
    fixes: [['def height\n  @height\nend', 'attr_reader :height']],
  },
  {
    note: 'ruby/classes',
    remark: 'expose-a-reader-not-a-writer',
    triggers: ['class Scores\n  attr_accessor :list\nend'],
    ignores: ['class Node\n  attr_accessor :link\n  def cut\n    self.link = nil\n  end\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'private-does-not-reach-class-methods',
    triggers: ['class Year\n  private\n  def self.helper\n    1\n  end\nend'],
    ignores: [
      'class Year\n  private\n  def helper\n    1\n  end\nend',
      'class A\n  private\n  attr_reader :a\n  public\n  def self.b\n    1\n  end\nend',
    ],
  },
  {
    note: 'ruby/classes',
    remark: 'avoid-class-variables',
    triggers: ['class Band\n  @@colors = %w[black brown]\nend'],
    ignores: ['class Band\n  COLORS = %w[black brown]\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'avoid-global-variables',
    triggers: ['$total = 0'],
    ignores: ['total = 0'],
  },
  {
    note: 'ruby/classes',
    remark: 'use-a-local-variable-in-a-class-method',
    triggers: ['def self.convert(n)\n  @result = n.to_s\nend'],
    ignores: ['def self.convert(n)\n  result = n.to_s\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'keep-helpers-out-of-the-core-classes',
    triggers: ['class Integer\n  def prime?\n    true\n  end\nend'],
    ignores: ["class Integer\n  def to_roman\n    'I'\n  end\nend"],
  },
  {
    note: 'ruby/classes',
    remark: 'private-does-not-hide-a-constant',
    triggers: ['class A\n  private\n  LIMIT = 3\nend'],
    ignores: ['class A\n  LIMIT = 3\n  private\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'rescue-in-the-method-itself',
    triggers: ['def f\n  begin\n    work\n  rescue ZeroDivisionError\n    nil\n  end\nend'],
    ignores: ['def f\n  work\nrescue ZeroDivisionError\n  nil\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'a-hash-default-is-one-shared-object',
    triggers: ['groups = Hash.new([])'],
    ignores: ['groups = Hash.new { |hash, key| hash[key] = [] }'],
  },
];
