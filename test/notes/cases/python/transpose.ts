export default [
  {
    note: 'python/transpose',
    remark: 'columns-from-zip',
    triggers: ['columns = zip_longest(*lines)'],
    ignores: ['columns[index] += char'],
  },
  {
    note: 'python/transpose',
    remark: 'get-the-columns-from-zip-longest',
    triggers: ['columns[index] += char'],
    ignores: ['columns = zip_longest(*lines)'],
  },
];
