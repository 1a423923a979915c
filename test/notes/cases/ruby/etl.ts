export default [
  {
    note: 'ruby/etl',
    remark: 'let-each-with-object-carry-the-hash',
    triggers: ['fresh = {}\nold.each { |points, letters| add(fresh, points, letters) }'],
    ignores: ['fresh = old.each_with_object({}) { |pair, hash| add(hash, pair) }'],
  },
];
