export default [
  {
    note: 'python/armstrong-numbers',
    remark: 'loop-over-the-string-directly',
    triggers: ['digits = list(str(number))'],
    ignores: ['digits = [int(d) for d in str(number)]'],
  },
  {
    note: 'python/armstrong-numbers',
    remark: 'work-out-the-exponent-once',
    triggers: ['total = sum(int(d) ** len(digits) for d in digits)'],
    ignores: ['total = sum(int(d) ** power for d in digits)'],
  },
  {
    note: 'python/armstrong-numbers',
    remark: 'count-digits-without-logarithms',
    triggers: ['power = int(math.log10(number)) + 1', 'power = math.floor(math.log(number, 10)) + 1'],
    ignores: ['power = len(str(number))'],
  },
  {
    note: 'python/armstrong-numbers',
    remark: 'a-sum-over-the-digits',
    triggers: ['sum(value)', 'total = sum(int(digit) ** power for digit in digits)'],
    ignores: [
      'def is_armstrong_number(number):\n    total = 0\n    for digit in str(number):\n        total += int(digit) ** len(str(number))\n    return total == number',
    ],
  },
  {
    note: 'python/armstrong-numbers',
    remark: 'let-sum-add-up-the-powers',
    triggers: [
      'def is_armstrong_number(number):\n    total = 0\n    for digit in str(number):\n        total += int(digit) ** len(str(number))\n    return total == number',
    ],
    ignores: ['sum(value)'],
  },
];
