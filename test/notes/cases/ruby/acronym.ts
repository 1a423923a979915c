export default [
  {
    note: 'ruby/acronym',
    remark: 'scan-for-the-words',
    triggers: ["words = phrase.gsub('-', ' ').split", "phrase.gsub(/\\B\\w|\\W/, '')"],
    ignores: ["words = phrase.scan(/[a-z']+/i)", 'phrase.scan(/\\b\\w/)'],
  },
  {
    note: 'ruby/acronym',
    remark: 'upcase-once-at-the-end',
    triggers: ['letters = words.map { |word| word[0].upcase }'],
    ignores: ['acronym = letters.join.upcase'],
  },
  {
    note: 'ruby/acronym',
    remark: 'scanning-for-the-words',
    triggers: ['phrase.scan(/\\b\\w/)'],
    ignores: ["phrase.gsub(/\\B\\w|\\W/, '')"],
  },
];
