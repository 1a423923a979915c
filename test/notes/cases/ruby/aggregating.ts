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
    triggers: ['total = numbers.reduce(0) { |sum, n| sum + n * n }'],
    ignores: ['product = numbers.inject(:*)'],
    fixes: [['total = numbers.inject(:+)', 'total = numbers.sum']],
  },
  {
    note: 'ruby/aggregating',
    remark: 'let-count-take-the-block',
    ignores: ['n = words.count { |word| word.empty? }'],
    fixes: [['n = words.select { |word| word.empty? }.size', 'n = words.count { |word| word.empty? }']],
  },
  {
    note: 'ruby/aggregating',
    remark: 'tally-the-items',
    triggers: ['words.each { |word| counts[word] += 1 }'],
    ignores: ['words.each { |word| counts[word.size] += 2 }'],
  },
  {
    note: 'ruby/aggregating',
    remark: 'take-the-largest-with-max',
    ignores: ['top = scores.sort.last(3)'],
    fixes: [
      ['best = scores.sort.last', 'best = scores.max'],
      ['top = scores.sort.reverse.take(3)', 'top = scores.max(3)'],
    ],
  },
];
