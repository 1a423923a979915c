export default [
  {
    note: 'ruby/run-length-encoding',
    remark: 'let-ruby-find-the-runs',
    triggers: ['def self.encode(text)\n  text.each_char { |c| count(c) }\nend'],
    ignores: ['def self.encode(text)\n  text.chars.chunk_while { |a, b| a == b }\nend'],
  },
];
