export default [
  {
    note: 'ruby/grains',
    remark: 'Find the total without adding',
    triggers: ['def self.total\n  (1..64).sum { |n| square(n) }\nend'],
    ignores: ['def self.total\n  2**64 - 1\nend'],
  },
  {
    note: 'ruby/grains',
    remark: 'Name the size of the board',
    triggers: ['def self.total\n  2**64 - 1\nend'],
    ignores: ['SQUARES = 64'],
  },
  {
    note: 'ruby/grains',
    remark: 'A power of two',
    triggers: ['grains = 2**(n - 1)'],
    ignores: ['grains = n * 2'],
  },
];
