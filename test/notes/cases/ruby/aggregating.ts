export default [
  {
    note: 'ruby/aggregating',
    remark: 'add-up-with-sum',
    triggers: ['total = 0\nprices.each { |price| total += price * 2 }'],
    ignores: ["text = ''\nwords.each { |word| text += word }"],
  },
  {
    note: 'ruby/aggregating',
    remark: 'count-with-count',
    triggers: [
      'busy = 0\ndays.each { |n| busy += 1 if n > 4 }',
      'busy = 0\ndays.each do |n|\n  if n > 4\n    busy += 1\n  end\nend',
    ],
    ignores: ['busy = days.count { |n| n > 4 }'],
  },
  {
    note: 'ruby/aggregating',
    remark: 'give-sum-the-block',
    ignores: ['total = items.sum { |item| item.price }'],
    fixes: [['total = items.map { |item| item.price }.sum', 'total = items.sum { |item| item.price }']],
  },
  {
    note: 'ruby/aggregating',
    remark: 'say-sum-instead-of-inject',
    triggers: [
      'total = numbers.reduce(0) { |sum, n| sum + n * n }',
      'digits.each_with_index.reduce(0) { |sum, (digit, i)| sum + digit * i }',
    ],
    ignores: ['product = numbers.inject(:*)'],
    fixes: [
      ['total = numbers.inject(:+)', 'total = numbers.sum'],
      ['items.reduce(:+)', 'items.sum'],
      ['items.inject(0, :+)', 'items.sum'],
      ['items.reduce(0, :+)', 'items.sum'],
      ['items.inject(&:+)', 'items.sum'],
      ['items.reduce(&:+)', 'items.sum'],
    ],
    quotes: [
      [
        'def total(text)\n  text\n    .strip\n    .downcase\n    .chars\n    .uniq\n    .sort\n    .reverse\n    .map(&:ord)\n    .select(&:even?)\n    .take(3)\n    .reduce(0) { |acc, x| acc + x }\nend',
        '    .reduce(0) { |acc, x| acc + x }',
      ],
    ],
  },
  {
    note: 'ruby/aggregating',
    remark: 'let-count-take-the-block',
    ignores: ['n = words.count { |word| word.empty? }'],
    fixes: [
      ['n = words.select { |word| word.empty? }.size', 'n = words.count { |word| word.empty? }'],
      ['items.select { |item| value }.length', 'items.count { |item| value }'],
    ],
  },
  {
    note: 'ruby/aggregating',
    remark: 'tally-the-items',
    triggers: ['words.each { |word| counts[word] += 1 }', 'words.group_by(&:downcase).transform_values(&:length)'],
    ignores: ['words.each { |word| counts[word.size] += 2 }'],
  },
  {
    note: 'ruby/aggregating',
    remark: 'take-the-largest-with-max',
    ignores: ['top = scores.sort.last(3)'],
    fixes: [
      ['best = scores.sort.last', 'best = scores.max'],
      ['top = scores.sort.reverse.take(3)', 'top = scores.max(3)'],
      ['items.sort.first', 'items.min'],
      ['items.sort[-1]', 'items.max'],
      ['items.sort.reverse.first(number)', 'items.max(number)'],
      ['items.sort.last(number).reverse', 'items.max(number)'],
    ],
  },
  {
    note: 'ruby/aggregating',
    remark: 'take-the-values-directly',
    triggers: ['stops.map { |_, stop| stop }'],
    ignores: ['stops.map { |_, stop| stop.upcase }'],
  },
  {
    note: 'ruby/aggregating',
    remark: 'let-count-compare-for-you',
    triggers: ['xs.count { |x| x == v }'],
    ignores: ['items.count(wanted)'],
  },
];
