export default [
  {
    note: 'python/currency-exchange',
    remark: 'build-on-the-earlier-functions',
    triggers: ['def exchangeable_value(budget, rate, spread, bill):\n    return budget / rate // bill * bill'],
    ignores: [
      'def exchangeable_value(budget, rate, spread, bill):\n    return get_number_of_bills(budget / rate, bill) * bill',
    ],
  },
  {
    note: 'python/currency-exchange',
    remark: 'get-the-leftover-with',
    triggers: ['def get_leftover_of_bills(amount, bill):\n    return amount - amount // bill * bill'],
    ignores: ['def get_leftover_of_bills(amount, bill):\n    return amount % bill'],
  },
  {
    note: 'python/currency-exchange',
    remark: 'earlier-functions-reused',
    triggers: ['def exchangeable_value(budget, rate):\n    return exchange_money(budget, rate)'],
    ignores: ['def exchangeable_value(budget, rate):\n    return budget / rate'],
  },
  {
    note: 'python/currency-exchange',
    remark: 'floor-division-for-whole-bills',
    triggers: ['bills = amount // denomination'],
    ignores: ['bills = amount / denomination'],
  },
];
