export default [
  {
    note: 'ruby/saddle-points',
    remark: 'find-the-extremes-once',
    triggers: ['rows.each { |row| row.each { |value| keep(value) if value == row.max } }'],
    ignores: ['largest = rows.map { |row| row.max }'],
  },
];
