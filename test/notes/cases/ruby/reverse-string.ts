export default [
  {
    note: 'ruby/reverse-string',
    remark: 'use-the-built-in-reverse',
    triggers: ['text.each_char { |char| out.prepend(char) }'],
    ignores: ['out = text.reverse'],
  },
  {
    note: 'ruby/reverse-string',
    remark: 'the-built-in',
    triggers: ['out = text.reverse'],
    ignores: ['out = text.upcase'],
  },
];
