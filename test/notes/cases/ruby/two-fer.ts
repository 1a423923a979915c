export default [
  {
    note: 'ruby/two-fer',
    remark: 'make-you-the-default',
    triggers: ['def two_fer(name = nil)\n  name\nend', 'def two_fer(*names)\n  names.first\nend'],
    ignores: ["def two_fer(name = 'you')\n  name\nend"],
  },
  {
    note: 'ruby/two-fer',
    remark: 'interpolate-the-name',
    triggers: ["text = format('One for %s', name)", "text = 'One for %s' % name"],
    ignores: ['text = "One for #{name}"'],
  },
  {
    note: 'ruby/two-fer',
    remark: 'a-module-is-enough',
    triggers: ['class TwoFer\n  def self.two_fer\n    1\n  end\nend'],
    ignores: ['module TwoFer\n  def self.two_fer\n    1\n  end\nend'],
  },
  {
    note: 'ruby/two-fer',
    remark: 'a-default-that-does-the-work',
    triggers: ["def two_fer(name = 'you')\n  name\nend"],
    ignores: ['def two_fer(name = nil)\n  name\nend'],
  },
];
