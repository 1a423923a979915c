export default [
  {
    note: 'ruby/classes',
    remark: 'Generate the reader with attr_reader',
    ignores: ['def size\n  @height\nend'],
    fixes: [['def height\n  @height\nend', 'attr_reader :height']],
  },
  {
    note: 'ruby/classes',
    remark: 'Expose a reader, not a writer',
    triggers: ['class Scores\n  attr_accessor :list\nend'],
    ignores: ['class Node\n  attr_accessor :link\n  def cut\n    self.link = nil\n  end\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'Private does not reach class methods',
    triggers: ['class Year\n  private\n  def self.helper\n    1\n  end\nend'],
    ignores: ['class Year\n  private\n  def helper\n    1\n  end\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'Avoid class variables',
    triggers: ['class Band\n  @@colors = %w[black brown]\nend'],
    ignores: ['class Band\n  COLORS = %w[black brown]\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'Avoid global variables',
    triggers: ['$total = 0'],
    ignores: ['total = 0'],
  },
  {
    note: 'ruby/classes',
    remark: 'Use a local variable in a class method',
    triggers: ['def self.convert(n)\n  @result = n.to_s\nend'],
    ignores: ['def self.convert(n)\n  result = n.to_s\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'Private helpers',
    triggers: ['class A\n  private\n  def helper\n    1\n  end\nend'],
    ignores: ['class A\n  def helper\n    1\n  end\nend'],
  },
  {
    note: 'ruby/classes',
    remark: 'Keep helpers out of the core classes',
    triggers: ['class Integer\n  def prime?\n    true\n  end\nend'],
    ignores: ["class Integer\n  def to_roman\n    'I'\n  end\nend"],
  },
];
