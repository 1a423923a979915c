export default [
  {
    note: 'ruby/port-palermo',
    remark: 'write-the-symbol-directly',
    triggers: ["id = 'PALE'.to_sym"],
    ignores: ['id = city.to_sym'],
  },
  {
    note: 'ruby/port-palermo',
    remark: 'treat-oil-and-gas-in-one-branch',
    triggers: ["case cargo\nwhen 'OIL' then :A\nwhen 'GAS' then :A\nend"],
    ignores: ["case cargo\nwhen 'OIL', 'GAS' then :A\nend"],
  },
  {
    note: 'ruby/port-palermo',
    remark: 'text-to-symbol-in-one-chain',
    triggers: ['id = city[0..3].upcase.to_sym'],
    ignores: ['id = city'],
  },
];
