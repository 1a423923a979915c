export default [
  {
    note: 'ruby/boutique-inventory-improvements',
    remark: 'add-up-the-sizes-with-values',
    triggers: ['n = item.quantity_by_size[:s]', 'n = item.quantity_by_size.sum { |_, count| count }'],
    ignores: ['n = item.quantity_by_size.values.sum'],
  },
  {
    note: 'ruby/boutique-inventory-improvements',
    remark: 'the-symbol-shorthand',
    triggers: ['names = items.map(&:name)'],
    ignores: ['names = items.map { |item| item[:name] }'],
  },
];
