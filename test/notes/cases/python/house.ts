export default [
  {
    note: 'python/house',
    remark: 'build-the-verses-from-their-parts',
    triggers: ['VERSES = ["that Jack built", "malt that Jack built", "rat, malt that Jack built"]'],
    ignores: ['PARTS = ["the house that Jack built", "the malt"]'],
  },
  {
    note: 'python/house',
    remark: 'give-one-verse-a-function',
    triggers: ['def recite(a, b):\n    for n in verses:\n        for part in parts:\n            add(part)'],
    ignores: ['def recite(a, b):\n    return [verse(n) for n in range(a, b + 1)]'],
  },
];
