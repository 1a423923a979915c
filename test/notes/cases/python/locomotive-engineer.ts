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
];
