export default [
  {
    note: 'swift/wings-quest',
    remark: 'winning-built-on-losing',
    triggers: ['func win(all: Bool) -> Bool { all && !lose(a: a) }'],
    ignores: ['func win(all: Bool) -> Bool { all && (power || !eagle) }'],
  },
  {
    note: 'swift/wings-quest',
    remark: 'reuse-the-rule-for-losing',
    triggers: ['func win(all: Bool) -> Bool { all && (power || !eagle) }'],
    ignores: ['func win(all: Bool) -> Bool { all && !lose(a: a) }'],
  },
];
