export default [
  {
    note: 'elixir/boutique-inventory',
    remark: 'sorting-by-a-key',
    triggers: ['Enum.sort_by(items, & &1.price)'],
    ignores: ['Enum.sort(items, &(&1.price <= &2.price))'],
  },
  {
    note: 'elixir/boutique-inventory',
    remark: 'sort-by-the-price',
    triggers: ['Enum.sort(items, &(&1.price <= &2.price))'],
    ignores: ['Enum.sort_by(items, & &1.price)'],
  },
];
