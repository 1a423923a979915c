export default [
  {
    note: 'python/binary-search',
    remark: 'do-not-search-the-whole-list-first',
    triggers: ['if value not in search_list:\n    raise ValueError("value not in array")'],
    ignores: ['if search_list[middle] == value:\n    found()'],
  },
  {
    note: 'python/binary-search',
    remark: 'the-list-is-already-sorted',
    triggers: ['items = sorted(search_list)', 'search_list.sort()'],
    ignores: ['items = search_list'],
  },
  {
    note: 'python/binary-search',
    remark: 'move-two-bounds-instead-of-slicing',
    triggers: ['items = items[middle + 1:]'],
    ignores: ['low = middle + 1'],
  },
  {
    note: 'python/binary-search',
    remark: 'closing-bounds',
    triggers: ['while low <= high:\n    step()', 'while low < high:\n    narrow()'],
    ignores: ['while items:\n    step()'],
  },
];
