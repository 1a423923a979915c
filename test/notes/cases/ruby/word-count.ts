export default [
  {
    note: 'ruby/word-count',
    remark: 'Let tally do the counting',
    triggers: ['words.each { |word| counts[word] += 1 }'],
    ignores: ['counts = words.tally'],
  },
  {
    note: 'ruby/word-count',
    remark: 'Scan for the words',
    triggers: ["words = text.gsub(',', ' ').split"],
    ignores: ['words = text.scan(WORD)'],
  },
  {
    note: 'ruby/word-count',
    remark: 'Name the pattern',
    triggers: ["def words\n  text.scan(/\\b[\\w']+\\b/)\nend"],
    ignores: ["WORD = /\\b[\\w']+\\b/"],
  },
  {
    note: 'ruby/word-count',
    remark: 'Tally',
    triggers: ['counts = words.tally'],
    ignores: ['counts = {}'],
  },
];
