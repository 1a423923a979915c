export default [
  {
    note: 'ruby/iteration',
    remark: 'use-each-when-the-result-is-not-needed',
    triggers: ['def fill(words)\n  words.map { |word| @seen << word }\n  @seen\nend'],
    ignores: ['def loud(words)\n  words.map { |word| word.upcase }\nend'],
  },
  {
    note: 'ruby/iteration',
    remark: 'iterate-with-each-instead-of-for',
    triggers: ['for word in words\n  show(word)\nend'],
    ignores: ['words.each { |word| show(word) }'],
  },
  {
    note: 'ruby/iteration',
    remark: 'let-an-iterator-keep-the-counter',
    triggers: ['while i < word.size\n  show(word[i])\n  i += 1\nend'],
    ignores: ['while balance < goal\n  balance *= 2\n  years += 1\nend'],
  },
  {
    note: 'ruby/iteration',
    remark: 'loop-over-the-items-not-the-indexes',
    triggers: ['(0...words.size).each { |i| show(words[i]) }'],
    ignores: ['3.times { |i| show(words[i]) }'],
  },
  {
    note: 'ruby/iteration',
    remark: 'count-from-the-end-with-a-negative-index',
    ignores: ['today = days[-1]'],
    fixes: [
      ['today = days[days.length - 1]', 'today = days[-1]'],
      ['items[items.size - 1]', 'items[-1]'],
    ],
  },
  {
    note: 'ruby/iteration',
    remark: 'a-range-is-enumerable-already',
    triggers: ['total = (1..9).to_a.sum', 'FILES.to_a.include?(file)'],
    ignores: ['total = (1..9).sum'],
  },
  {
    note: 'ruby/iteration',
    remark: 'do-not-delete-from-an-array-while-looping-over-it',
    triggers: ['items.each { |item| items.delete(item) if item.nil? }'],
    ignores: ['items.each { |item| others.delete(item) }'],
  },
  {
    note: 'ruby/iteration',
    remark: 'stop-looking-for-divisors-at-the-square-root',
    triggers: ['prime = (2...n).none? { |d| n % d == 0 }', '1.upto(number / 2).select { |d| (number % d).zero? }'],
    ignores: ['prime = (2..Integer.sqrt(n)).none? { |d| n % d == 0 }'],
  },
  {
    note: 'ruby/iteration',
    remark: 'remember-what-you-have-seen-in-a-set',
    triggers: ['seen = []\nns.each { |n| seen << n unless seen.include?(n) }'],
    ignores: ['seen = Set.new\nns.each { |n| seen << n unless seen.include?(n) }'],
  },
];
