export default [
  {
    note: 'ruby/boutique-inventory',
    remark: 'find-the-one-item',
    triggers: [
      'def stock_for_item(name)\n  items.select { |item| item[:name] == name }\nend',
      'def stock_for_item(name)\n  items.filter_map { |item| item[:stock] if item[:name] == name }.first\nend',
    ],
    ignores: ['def stock_for_item(name)\n  items.find { |item| item[:name] == name }\nend'],
  },
  {
    note: 'ruby/boutique-inventory',
    remark: 'use-the-reader-that-the-class-has',
    triggers: ['class Shop\n  def names\n    @items.map(&:name)\n  end\n  attr_reader :items\nend'],
    ignores: ['class Shop\n  def names\n    items.map(&:name)\n  end\n  attr_reader :items\nend'],
  },
];
