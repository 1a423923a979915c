export default [
  {
    note: 'ruby/acronym',
    remark: 'Scan for the words',
    triggers: ["words = phrase.gsub('-', ' ').split"],
    ignores: ["words = phrase.scan(/[a-z']+/i)"],
  },
  {
    note: 'ruby/acronym',
    remark: 'Upcase once at the end',
    triggers: ['letters = words.map { |word| word[0].upcase }'],
    ignores: ['acronym = letters.join.upcase'],
  },
];
