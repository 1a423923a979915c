export default [
  {
    note: 'ruby/reverse-string',
    remark: 'Use the built-in reverse',
    triggers: ['text.each_char { |char| out.prepend(char) }'],
    ignores: ['out = text.reverse'],
  },
  {
    note: 'ruby/reverse-string',
    remark: 'The built-in',
    triggers: ['out = text.reverse'],
    ignores: ['out = text.upcase'],
  },
];
