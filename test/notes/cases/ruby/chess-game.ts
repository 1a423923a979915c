export default [
  {
    note: 'ruby/chess-game',
    remark: 'ask-the-ranges',
    triggers: ['def self.valid_square?(rank, file)\n  rank >= 1 && rank <= 8\nend'],
    ignores: ['def self.valid_square?(rank, file)\n  RANKS.include?(rank)\nend'],
  },
  {
    note: 'ruby/chess-game',
    remark: 'reuse-valid-square',
    triggers: ['def self.move_message(square)\n  RANKS.include?(square[1].to_i)\nend'],
    ignores: ['def self.move_message(square)\n  valid_square?(square[1].to_i, square[0])\nend'],
  },
  {
    note: 'ruby/chess-game',
    remark: 'ranges-that-answer-for-themselves',
    triggers: ['ok = RANKS.include?(rank)'],
    ignores: ['ok = rank > 0'],
  },
];
