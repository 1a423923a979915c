export default [
  {
    note: 'ruby/leftovers',
    remark: 'remove-the-debugging-output',
    triggers: ['def double(n)\n  puts n\n  n * 2\nend', "require 'pry'"],
    ignores: ['def double(n)\n  puts twice = n * 2\n  twice\nend', 'p(total += 1)', 'out.puts(text)'],
  },
  {
    note: 'ruby/leftovers',
    remark: 'remove-the-stubs-instructions',
    triggers: ["=begin\nWrite your code for the 'Tea' exercise in this file.\n=end\nclass Tea\nend"],
    ignores: ['# Brews tea\nclass Tea\nend'],
  },
  {
    note: 'ruby/leftovers',
    remark: 'delete-the-commented-out-code',
    triggers: ['# def old(n)\n#   n\n# end\nx = 1'],
    ignores: ['# return the total\nx = 1'],
  },
  {
    note: 'ruby/leftovers',
    remark: 'delete-the-versions-after-the-end',
    triggers: ['x = 1\n__END__\ndef old\nend'],
    ignores: ['x = 1'],
  },
];
