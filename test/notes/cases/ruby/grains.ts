export default [
  {
    note: 'ruby/grains',
    remark: 'find-the-total-without-adding',
    triggers: ['def self.total\n  (1..64).sum { |n| square(n) }\nend'],
    ignores: ['def self.total\n  2**64 - 1\nend'],
  },
  {
    note: 'ruby/grains',
    remark: 'name-the-size-of-the-board',
    triggers: ['def self.total\n  2**64 - 1\nend'],
    ignores: ['SQUARES = 64'],
  },
  {
    note: 'ruby/grains',
    remark: 'a-power-of-two',
    triggers: ['grains = 2**(n - 1)'],
    ignores: ['grains = n * 2'],
  },
];
