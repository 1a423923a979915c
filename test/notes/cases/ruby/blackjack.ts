export default [
  {
    note: 'ruby/blackjack',
    remark: 'list-the-ten-point-cards-in-one-when',
    triggers: ["case card\nwhen 'queen' then 10\nwhen 'king' then 10\nend"],
    ignores: ["case card\nwhen 'queen', 'king' then 10\nend"],
  },
  {
    note: 'ruby/blackjack',
    remark: 'match-the-score-with-ranges',
    triggers: ["def self.card_range(a, b)\n  'low' if a + b <= 11\nend"],
    ignores: ["def self.card_range(a, b)\n  case a + b\n  when 4..11 then 'low'\n  end\nend"],
  },
  {
    note: 'ruby/blackjack',
    remark: 'keep-short-branches-on-one-line',
    triggers: ["case c\nwhen 'a'\n  1\nwhen 'b'\n  2\nwhen 'c'\n  3\nwhen 'd'\n  4\nwhen 'e'\n  5\nwhen 'f'\n  6\nend"],
    ignores: ["case c\nwhen 'a' then 1\nend"],
  },
];
