export default [
  {
    note: 'python/rotational-cipher',
    remark: 'shift-with-a-translation-table',
    triggers: ['for char in text:\n    shift(char)'],
    ignores: ['secret = text.translate(table)'],
  },
  {
    note: 'python/rotational-cipher',
    remark: 'write-the-shift-once-for-both-cases',
    triggers: [
      'def shift(c, k):\n    if c.isupper():\n        return UP[(UP.index(c) + k) % 26]\n    return LOW[(LOW.index(c) + k) % 26]',
    ],
    ignores: [
      'def shift(c, k):\n    letters = UP if c.isupper() else LOW\n    return letters[(letters.index(c) + k) % 26]',
    ],
  },
  {
    note: 'python/rotational-cipher',
    remark: 'a-translation-table',
    triggers: ['secret = text.translate(table)'],
    ignores: ['secret = text.upper()'],
  },
];
