export default [
  {
    note: 'ruby/log-line-parser',
    remark: 'split-only-at-the-first-colon',
    triggers: ["text = line.split(':')[1]"],
    ignores: ["text = line.split(':', 2)[1]"],
  },
  {
    note: 'ruby/log-line-parser',
    remark: 'build-reformat-from-the-other-two',
    triggers: ['def reformat\n  "#{@line.split(\':\')[1]} (#{log_level})"\nend'],
    ignores: ['def reformat\n  "#{message} (#{log_level})"\nend'],
  },
  {
    note: 'ruby/log-line-parser',
    remark: 'reformat-from-its-parts',
    triggers: ['text = "#{message} (#{log_level})"'],
    ignores: ['text = "#{message}"'],
  },
  {
    note: 'ruby/log-line-parser',
    remark: 'let-one-pattern-take-the-line-apart',
    triggers: ["level = line[1...line.index(']')]"],
    ignores: ['level = line[/\\[(\\w+)\\]/, 1]'],
  },
];
