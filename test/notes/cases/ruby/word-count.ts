export default [
  {
    note: 'ruby/word-count',
    remark: 'let-tally-do-the-counting',
    triggers: [
      'words.each { |word| counts[word] += 1 }',
      'words.uniq.zip(counts).to_h',
      'words.to_h { |word| [word, words.count(word)] }',
    ],
    ignores: ['counts = words.tally'],
  },
  {
    note: 'ruby/word-count',
    remark: 'scan-for-the-words',
    triggers: ["words = text.gsub(',', ' ').split"],
    ignores: ['words = text.scan(WORD)'],
  },
  {
    note: 'ruby/word-count',
    remark: 'name-the-pattern',
    triggers: ["def words\n  text.scan(/\\b[\\w']+\\b/)\nend"],
    ignores: ["WORD = /\\b[\\w']+\\b/"],
  },
  {
    note: 'ruby/word-count',
    remark: 'tally',
    triggers: ['counts = words.tally'],
    ignores: ['counts = {}', 'words.uniq.zip(counts).to_h'],
  },
];
