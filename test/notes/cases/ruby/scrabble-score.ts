export default [
  {
    note: 'ruby/scrabble-score',
    remark: 'look-up-each-letter-directly',
    triggers: ['def score\n  chars.sum { |c| GROUPS.find { |k, _| k.include?(c) }.last }\nend'],
    ignores: ['def score\n  chars.sum { |c| POINTS[c] }\nend'],
  },
  {
    note: 'ruby/scrabble-score',
    remark: 'let-the-class-method-use-an-instance',
    triggers: ['class S\n  def score\n    sum\n  end\n  def self.score(word)\n    word.size\n  end\nend'],
    ignores: ['class S\n  def score\n    sum\n  end\n  def self.score(word)\n    new(word).score\n  end\nend'],
  },
  {
    note: 'ruby/scrabble-score',
    remark: 'a-sum-of-the-letters',
    triggers: ['letters.sum { |letter| POINTS[letter] }'],
    ignores: ['letters.each { |letter| score += POINTS[letter] }'],
  },
  {
    note: 'ruby/scrabble-score',
    remark: 'let-sum-add-up-the-letters',
    triggers: ['letters.each { |letter| score += POINTS[letter] }'],
    ignores: ['letters.sum { |letter| POINTS[letter] }'],
  },
];
