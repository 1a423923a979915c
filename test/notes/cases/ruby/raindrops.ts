export default [
  {
    note: 'ruby/raindrops',
    remark: 'check-each-factor-on-its-own',
    triggers: ["text = 'PlingPlang' if n % 15 == 0"],
    ignores: ["text += 'Pling' if n % 3 == 0"],
  },
  {
    note: 'ruby/raindrops',
    remark: 'keep-the-sounds-in-a-hash',
    triggers: [
      "text += 'Pling' if n % 3 == 0\ntext += 'Plang' if n % 5 == 0",
      "sound = number % 5 == 0 ? 'Plang' : ''",
    ],
    ignores: ["SOUNDS = { 3 => 'Pling', 5 => 'Plang' }"],
  },
  {
    note: 'ruby/raindrops',
    remark: 'there-is-no-need-to-find-every-factor',
    triggers: ['factors = (1..n).select { |d| n % d == 0 }'],
    ignores: ['hit = n % 3 == 0'],
  },
  {
    note: 'ruby/raindrops',
    remark: 'one-check-for-each-factor',
    triggers: ["text += 'Pling' if n % 3 == 0\ntext += 'Plang' if n % 5 == 0"],
    ignores: ["text = 'PlingPlang'", "return 'PlingPlang' if (number % 15).zero?"],
  },
  {
    note: 'ruby/raindrops',
    remark: 'sounds-in-a-table',
    triggers: ["SOUNDS = { 3 => 'Pling', 7 => 'Plong' }"],
    ignores: ["return 'PlingPlang' if (number % 15).zero?"],
  },
];
