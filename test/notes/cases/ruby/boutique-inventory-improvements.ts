export default [
  {
    note: 'ruby/boutique-inventory-improvements',
    remark: 'Add up the sizes with values',
    triggers: ['n = item.quantity_by_size[:s]'],
    ignores: ['n = item.quantity_by_size.values.sum'],
  },
  {
    note: 'ruby/boutique-inventory-improvements',
    remark: 'The symbol shorthand',
    triggers: ['names = items.map(&:name)'],
    ignores: ['names = items.map { |item| item[:name] }'],
  },
];
