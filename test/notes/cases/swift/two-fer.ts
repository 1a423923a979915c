export default [
  {
    note: 'swift/two-fer',
    remark: 'a-default-for-the-name',
    triggers: ['func twoFer(name: String = "you") -> String { name }'],
    ignores: ['func twoFer(name: String? = nil) -> String { name ?? "you" }'],
  },
  {
    note: 'swift/two-fer',
    remark: 'let-the-parameter-have-a-default',
    triggers: ['func twoFer(name: String? = nil) -> String { name ?? "you" }'],
    ignores: ['func twoFer(name: String = "you") -> String { name }'],
  },
];
