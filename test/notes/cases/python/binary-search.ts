export default [
  {
    note: 'python/binary-search',
    remark: 'Do not search the whole list first',
    triggers: ['if value not in search_list:\n    raise ValueError("value not in array")'],
    ignores: ['if search_list[middle] == value:\n    found()'],
  },
  {
    note: 'python/binary-search',
    remark: 'The list is already sorted',
    triggers: ['items = sorted(search_list)'],
    ignores: ['items = search_list'],
  },
  {
    note: 'python/binary-search',
    remark: 'Move two bounds instead of slicing',
    triggers: ['items = items[middle + 1:]'],
    ignores: ['low = middle + 1'],
  },
  {
    note: 'python/binary-search',
    remark: 'Closing bounds',
    triggers: ['while low <= high:\n    step()'],
    ignores: ['while items:\n    step()'],
  },
];
