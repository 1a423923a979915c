export default [
  {
    note: 'python/luhn',
    remark: 'leave-the-object-unchanged-in-valid',
    triggers: ['def valid(self):\n    self.digits.reverse()'],
    ignores: ['def valid(self):\n    digits = self.digits[::-1]'],
  },
  {
    note: 'python/luhn',
    remark: 'count-from-the-right',
    triggers: ['start = len(digits) % 2'],
    ignores: ['doubled = digits[::-1][1::2]'],
  },
  {
    note: 'python/luhn',
    remark: 'use-isdecimal-before-int',
    triggers: ['if not digits.isnumeric():\n    ok = False'],
    ignores: ['if not digits.isdecimal():\n    ok = False', 'ok = digits.isascii() and digits.isnumeric()'],
  },
  {
    note: 'python/luhn',
    remark: 'give-the-doubling-a-name',
    triggers: ['def valid(self):\n    n = n * 2 - 9'],
    ignores: ['def double(n):\n    return n * 2 - 9'],
  },
  {
    note: 'python/luhn',
    remark: 'digits-from-the-right',
    triggers: ['reversed(value)', 'doubled = digits[-2::-2]'],
    ignores: ['is_even = len(digits) % 2 == 0'],
  },
  {
    note: 'python/luhn',
    remark: 'check-the-input-first-then-add-up',
    triggers: ['for char in text:\n    if not char.isdigit():\n        return False\n    total += int(char)'],
    ignores: ['for char in text:\n    total += int(char)'],
  },
];
