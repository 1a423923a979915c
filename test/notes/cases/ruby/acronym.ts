export default [
  {
    note: 'ruby/acronym',
    remark: 'scan-for-the-words',
    triggers: ["words = phrase.gsub('-', ' ').split"],
    ignores: ["words = phrase.scan(/[a-z']+/i)"],
  },
  {
    note: 'ruby/acronym',
    remark: 'upcase-once-at-the-end',
    triggers: ['letters = words.map { |word| word[0].upcase }'],
    ignores: ['acronym = letters.join.upcase'],
  },
];
