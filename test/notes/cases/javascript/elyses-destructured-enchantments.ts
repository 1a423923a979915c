export default [
  {
    note: 'javascript/elyses-destructured-enchantments',
    remark: 'destructure-instead-of-indexing',
    triggers: ['const top = deck[0];'],
    ignores: ['const [top] = deck;'],
  },
  {
    note: 'javascript/elyses-destructured-enchantments',
    remark: 'leave-out-the-names-you-do-not-use',
    triggers: ['function f(deck) { const [a, b] = deck; return b; }'],
    ignores: ['function f(deck) { const [, b] = deck; return b; }'],
  },
  {
    note: 'javascript/elyses-destructured-enchantments',
    remark: 'destructure-in-the-parameter-list',
    triggers: ['function f(deck) { const [a] = deck; return a; }'],
    ignores: ['function f([a]) { return a; }'],
  },
];
