export default [
  {
    note: 'javascript/binary-search',
    remark: 'move-the-bounds-instead-of-copying',
    triggers: ['const rest = items.slice(middle + 1);'],
    ignores: ['low = middle + 1;'],
  },
];
