export default [
  {
    note: 'ruby/nucleotide-count',
    remark: 'counted-with-tally',
    triggers: ['strand.chars.tally'],
    ignores: ['strand.each_char { |letter| counts[letter] += 1 }'],
  },
  {
    note: 'ruby/nucleotide-count',
    remark: 'let-tally-do-the-counting',
    triggers: ['strand.each_char { |letter| counts[letter] += 1 }'],
    ignores: ['strand.chars.tally'],
  },
];
