export default [
  {
    note: 'python/inventory-management',
    remark: 'create-the-inventory-with-add-items',
    triggers: ['def create_inventory(items):\n    for item in items:\n        count(item)'],
    ignores: ['def create_inventory(items):\n    return add_items({}, items)'],
  },
  {
    note: 'python/inventory-management',
    remark: 'remove-with-pop-and-a-default',
    ignores: ['stock.pop(item, None)'],
    fixes: [
      ['if item in stock:\n    del stock[item]', 'stock.pop(item, None)'],
      ['if key in table:\n    table.pop(key)', 'table.pop(key, None)'],
    ],
  },
  {
    note: 'python/inventory-management',
    remark: 'a-default-for-missing-items',
    triggers: ['stock[item] = stock.get(item, 0) + 1', 'value.setdefault(value, 0)'],
    ignores: ['stock[item] += 1'],
  },
];
