export default [
  {
    note: 'csharp/phone-number-analysis',
    remark: 'read-the-tuple-by-name',
    triggers: ['void F() { return info.Item2; }'],
    ignores: ['void F() { return info.IsFake; }'],
  },
  {
    note: 'csharp/phone-number-analysis',
    remark: 'split-at-the-dashes',
    triggers: ['void F() { var area = number.Substring(0, 3); }'],
    ignores: ["void F() { var parts = number.Split('-'); }"],
  },
];
