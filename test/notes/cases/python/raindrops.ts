export default [
  {
    note: 'python/raindrops',
    remark: 'check-each-factor-on-its-own',
    triggers: [
      'if n % 3 == 0 and n % 5 == 0 and n % 7 == 0:\n    sound = "PlingPlangPlong"',
      'if n % 15 == 0:\n    sound = "PlingPlang"',
    ],
    ignores: ['if n % 3 == 0:\n    sound += "Pling"\nif n % 5 == 0:\n    sound += "Plang"'],
  },
  {
    note: 'python/raindrops',
    remark: 'let-the-result-tell-you-that-nothing-matched',
    triggers: ['if n % 3 != 0 and n % 5 != 0 and n % 7 != 0:\n    result = str(n)'],
    ignores: ['result = sounds or str(n)'],
  },
  {
    note: 'python/raindrops',
    remark: 'keep-the-sounds-in-a-table',
    triggers: ['if n % 3 == 0:\n    s += "Pling"\nif n % 5 == 0:\n    s += "Plang"\nif n % 7 == 0:\n    s += "Plong"'],
    ignores: ['SOUNDS = {3: "Pling", 5: "Plang", 7: "Plong"}'],
  },
  {
    note: 'python/raindrops',
    remark: 'there-is-no-need-to-find-every-factor',
    triggers: ['factors = [f for f in range(1, number + 1) if number % f == 0]'],
    ignores: ['factors = [f for f in range(3, 8, 2) if number % f == 0]'],
  },
  {
    note: 'python/raindrops',
    remark: 'fall-back-with-or',
    triggers: ['if sounds == "":\n    return str(number)'],
    ignores: ['text = sounds or str(number)'],
  },
  {
    note: 'python/raindrops',
    remark: 'one-check-for-each-factor',
    triggers: ['if n % 3 == 0:\n    s += "Pling"\nif n % 5 == 0:\n    s += "Plang"'],
    ignores: ['if n % 15 == 0:\n    s = "PlingPlang"', 'if number % 15 == 0:\n    sound = "PlingPlang"'],
  },
  {
    note: 'python/raindrops',
    remark: 'sounds-in-a-table',
    triggers: ['SOUNDS = {3: "Pling", 5: "Plang", 7: "Plong"}'],
    ignores: ['if number % 15 == 0:\n    sound = "PlingPlang"'],
  },
];
