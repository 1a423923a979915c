export default [
  {
    note: 'ruby/scrabble-score',
    remark: 'Look up each letter directly',
    triggers: ['def score\n  chars.sum { |c| GROUPS.find { |k, _| k.include?(c) }.last }\nend'],
    ignores: ['def score\n  chars.sum { |c| POINTS[c] }\nend'],
  },
];
