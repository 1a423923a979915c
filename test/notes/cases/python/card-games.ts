export default [
  {
    note: 'python/card-games',
    remark: 'pick-every-other-card-with-a-slice',
    triggers: ['def average_even_is_average_odd(hand):\n    for i in range(len(hand)):\n        add(i)'],
    ignores: ['def average_even_is_average_odd(hand):\n    return card_average(hand[::2]) == card_average(hand[1::2])'],
  },
  {
    note: 'python/card-games',
    remark: 'reuse-card-average',
    triggers: ['def approx_average_is_average(hand):\n    return sum(hand) / len(hand) == hand[0]'],
    ignores: ['def card_average(hand):\n    return sum(hand) / len(hand)'],
  },
  {
    note: 'python/card-games',
    remark: 'let-the-list-do-the-work',
    triggers: [
      'def list_contains_round(rounds, n):\n    for r in rounds:\n        check(r)',
      'def list_contains_round(rounds, number):\n    return any(one == number for one in rounds)',
    ],
    ignores: ['def list_contains_round(rounds, n):\n    return n in rounds'],
  },
  {
    note: 'python/card-games',
    remark: 'slices-with-a-step',
    triggers: ['odd = hand[1::2]'],
    ignores: ['rest = hand[1:]', 'def odd(hand):\n    return [card for i, card in enumerate(hand) if i % 2]'],
  },
  {
    note: 'python/card-games',
    remark: 'work-out-the-average-once',
    triggers: [
      'def approx_average_is_average(hand):\n    return hand[0] == card_average(hand) or hand[1] == card_average(hand)',
    ],
    ignores: ['def approx_average_is_average(hand):\n    return card_average(hand) in (ends, median)'],
  },
];
