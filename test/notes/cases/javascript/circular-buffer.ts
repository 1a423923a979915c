export default [
  {
    note: 'javascript/circular-buffer',
    remark: 'positions-that-wrap-round',
    triggers: ['const next = (at + 1) % size;'],
    ignores: ['items.shift();'],
  },
  {
    note: 'javascript/circular-buffer',
    remark: 'let-the-positions-move-instead-of-the-items',
    triggers: ['const oldest = items.shift();'],
    ignores: ['const oldest = items[head % size];'],
  },
];
