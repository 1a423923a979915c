export default [
  {
    note: 'python/locomotive-engineer',
    remark: 'unpack-instead-of-slicing',
    triggers: ['def fix_list_of_wagons(ids, missing):\n    return ids[2:] + ids[:2]'],
    ignores: ['def fix_list_of_wagons(ids, missing):\n    a, b, *rest = ids'],
  },
  {
    note: 'python/locomotive-engineer',
    remark: 'turn-rows-into-columns-with-zip',
    triggers: ['def fix_wagon_depot(rows):\n    return [rows[0][0], rows[1][0]]'],
    ignores: ['def fix_wagon_depot(rows):\n    return [list(row) for row in zip(*rows)]'],
  },
  {
    note: 'python/locomotive-engineer',
    remark: 'unpacking',
    triggers: ['first, second, *rest = wagons'],
    ignores: ['rest = wagons[2:]'],
  },
  {
    note: 'python/locomotive-engineer',
    remark: 'spread-the-lists-with-a-star',
    triggers: ['def fix_list_of_wagons(ids, missing):\n    return [engine] + missing + rest + [first, second]'],
    ignores: ['def fix_list_of_wagons(ids, missing):\n    return [engine, *missing, *rest, first, second]'],
  },
];
