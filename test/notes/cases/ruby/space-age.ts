export default [
  {
    note: 'ruby/space-age',
    remark: 'generate-the-methods-from-a-table',
    triggers: ['def on_neptune\n  age(164.79)\nend'],
    ignores: ['define_method(:on_neptune) { age(164.79) }'],
  },
  {
    note: 'ruby/space-age',
    remark: 'methods-from-a-table',
    triggers: ['define_method(:on_mars) { 1 }'],
    ignores: ['send(:on_mars)'],
  },
];
