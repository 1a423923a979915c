export default [
  {
    note: 'python/black-jack',
    remark: 'look-up-each-cards-value-once',
    triggers: [
      'def higher_card(a, b):\n    if value_of_card(a) > value_of_card(b):\n        return a\n    if value_of_card(a) < value_of_card(b):\n        return b',
    ],
    ignores: ['def higher_card(a, b):\n    first, second = value_of_card(a), value_of_card(b)'],
  },
  {
    note: 'python/black-jack',
    remark: 'in-on-a-string-looks-for-a-substring',
    triggers: ['face = card in "J, Q, K"'],
    ignores: ['face = card in ("J", "Q", "K")'],
  },
  {
    note: 'python/black-jack',
    remark: 'say-the-range-with-a-chained-comparison',
    triggers: ['ok = total == 9 or total == 10 or total == 11'],
    ignores: ['ok = 9 <= total <= 11'],
  },
  {
    note: 'python/black-jack',
    remark: 'card-values-in-one-place',
    triggers: ['same = value_of_card(a) == value_of_card(b)'],
    ignores: ['same = a == b'],
  },
  {
    note: 'python/black-jack',
    remark: 'compare-card-values-with',
    triggers: ['x = value_of_card(a) is value_of_card(b)'],
    ignores: ['x = value_of_card(a) == value_of_card(b)'],
  },
  {
    note: 'python/black-jack',
    remark: 'group-the-cards-that-score-the-same',
    triggers: [
      'def value_of_card(card):\n    if card == "J":\n        return 10\n    if card == "Q":\n        return 10\n    if card == "K":\n        return 10',
    ],
    ignores: ['def value_of_card(card):\n    if card in ("J", "Q", "K"):\n        return 10'],
  },
];
