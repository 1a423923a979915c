export default [
  {
    note: 'python/ghost-gobble-arcade-game',
    remark: 'build-win-on-lose',
    triggers: ['def win(dots, pellet, ghost):\n    return dots and (pellet or not ghost)'],
    ignores: ['def win(dots, pellet, ghost):\n    return dots and not lose(pellet, ghost)'],
  },
  {
    note: 'python/ghost-gobble-arcade-game',
    remark: 'answer-with-the-expression-itself',
    triggers: ['def score(a, b):\n    if a or b:\n        return True\n    return False'],
    ignores: ['def score(a, b):\n    return a or b'],
  },
  {
    note: 'python/ghost-gobble-arcade-game',
    remark: 'use-the-boolean-operators',
    triggers: ['both = pellet & ghost'],
    ignores: ['both = pellet and ghost'],
  },
  {
    note: 'python/ghost-gobble-arcade-game',
    remark: 'win-built-on-lose',
    triggers: ['won = dots and not lose(pellet, ghost)'],
    ignores: ['won = dots and not ghost'],
  },
  {
    note: 'python/ghost-gobble-arcade-game',
    remark: 'plain-boolean-expressions',
    triggers: ['def score(a, b):\n    return a or b'],
    ignores: ['def score(a, b):\n    if a:\n        return a\n    return a or b'],
  },
];
