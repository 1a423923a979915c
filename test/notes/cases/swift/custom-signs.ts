export default [
  {
    note: 'swift/custom-signs',
    remark: 'interpolated-signs',
    triggers: ['func buildSign(name: String) -> String { "Happy \\(name)!" }'],
    ignores: ['func buildSign(name: String) -> String { "Happy " + name + String(mark) }'],
  },
  {
    note: 'swift/custom-signs',
    remark: 'interpolate-the-sign',
    triggers: ['func buildSign(name: String) -> String { "Happy " + name + String(mark) }'],
    ignores: ['func buildSign(name: String) -> String { "Happy \\(name)!" }'],
  },
];
