export default [
  {
    note: 'ruby/enumerable',
    remark: 'build-the-array-with-map-or-select',
    triggers: [
      'squares = []\nnumbers.each { |n| squares << n * n }',
      'long = []\nwords.each do |word|\n  long.push(word) if word.size > 3\nend',
    ],
    ignores: [
      'squares = numbers.map { |n| n * n }',
      'def keep\n  kept = []\n  each { |item| kept << item if yield(item) }\nend',
      "text = ''\nwords.each { |word| text << word }",
    ],
  },
  {
    note: 'ruby/enumerable',
    remark: 'find-the-first-match-with-find',
    triggers: ['hit = items.select { |item| item.cheap? }.first'],
    ignores: ['hits = items.select { |item| item.cheap? }.first(3)'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'use-flat-map-or-filter-map',
    triggers: ['names = users.map { |user| user.name }.compact'],
    ignores: ['names = users.filter_map { |user| user.name }'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'ask-with-any-all-or-none',
    triggers: ['def zero?(ns)\n  ns.each { |n| return true if n == 0 }\n  false\nend'],
    ignores: ['def zero?(ns)\n  ns.any? { |n| n == 0 }\nend'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'pass-the-block-to-all-or-any',
    triggers: ['ok = words.map { |word| word.empty? }.all?'],
    ignores: ['ok = words.all? { |word| word.empty? }'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'pass-the-methods-name-as-a-symbol',
    ignores: ['numbers = digits.map { |digit| digit.to_i(2) }'],
    fixes: [['numbers = digits.map { |digit| digit.to_i }', 'numbers = digits.map(&:to_i)']],
  },
  {
    note: 'ruby/enumerable',
    remark: 'an-enumerable-method-that-says-it',
    triggers: ['busy = days.count { |n| n > 4 }'],
    ignores: ['while n > 0\n  n -= days.count { |d| d > 4 }\nend', 'days.each { |n| show(n) }'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'map-and-select',
    triggers: ['loud = words.map(&:upcase)'],
    ignores: ['words.each { |word| show(word) }'],
  },
];
