export default [
  {
    note: 'python/twelve-days',
    remark: 'build-the-verses-from-their-parts',
    triggers: ['VERSES = ["a Partridge", "Doves, and a Partridge", "Hens, Doves, and a Partridge"]'],
    ignores: ['GIFTS = ["a Partridge", "two Doves"]'],
  },
  {
    note: 'python/twelve-days',
    remark: 'give-one-verse-a-function',
    triggers: ['def recite(a, b):\n    for day in days:\n        for gift in gifts:\n            add(gift)'],
    ignores: ['def recite(a, b):\n    return [verse(day) for day in range(a, b + 1)]'],
  },
];
