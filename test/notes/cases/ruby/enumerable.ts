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
    triggers: ['names = users.map { |user| user.name }.compact', 'lists.reduce([]) { |all, list| all + list.names }'],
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
    fixes: [
      ['numbers = digits.map { |digit| digit.to_i }', 'numbers = digits.map(&:to_i)'],
      ['items.select { |item| item.ready? }', 'items.select(&:ready?)'],
      ['items.any? { |item| item.ready? }', 'items.any?(&:ready?)'],
      ['items.all? { |item| item.ready? }', 'items.all?(&:ready?)'],
    ],
  },
  {
    note: 'ruby/enumerable',
    remark: 'map-instead-of-collecting-with-an-object',
    triggers: ['items.each_with_object([]) { |item, all| all << item.name }'],
    ignores: ['items.each_with_object({}) { |item, all| all[item] = 1 }'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'pair-neighbours-with-each-cons',
    triggers: ['line = "#{words[i]} and #{words[i + 1]}"'],
    ignores: ['following = words[i + 1]'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'give-to-h-the-block',
    triggers: ['names.map { |name| [name, name.size] }.to_h'],
    ignores: ['names.to_h { |name| [name, name.size] }'],
  },
  {
    note: 'ruby/enumerable',
    remark: 'say-all-instead-of-none-of-not',
    triggers: ['items.none? { |item| !other.include?(item) }'],
    ignores: ['items.all? { |item| other.include?(item) }'],
  },
];
