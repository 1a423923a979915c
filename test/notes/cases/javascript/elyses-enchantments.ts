export default [
  {
    note: 'javascript/elyses-enchantments',
    remark: 'assign-to-the-position',
    ignores: ['cards.splice(at, 1);'],
    fixes: [['cards.splice(at, 1, card);', 'cards[at] = card;']],
  },
  {
    note: 'javascript/elyses-enchantments',
    remark: 'use-the-methods-for-the-ends',
    ignores: ['cards.splice(at, 1);'],
    fixes: [
      ['cards.splice(0, 1);', 'cards.shift();'],
      ['cards.splice(-1, 1);', 'cards.pop();'],
      ['cards.splice(cards.length - 1, 1);', 'cards.pop();'],
      ['cards.splice(0, 0, card);', 'cards.unshift(card);'],
      ['cards[cards.length] = card;', 'cards.push(card);'],
    ],
  },
  {
    note: 'javascript/elyses-enchantments',
    remark: 'the-method-that-fits-each-end',
    triggers: ['cards.unshift(c); cards.pop();'],
    ignores: ['cards.splice(0, 0, c);'],
  },
];
