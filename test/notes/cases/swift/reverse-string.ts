export default [
  {
    note: 'swift/reverse-string',
    remark: 'leaving-it-to-reversed',
    triggers: ['let r = String(input.reversed())'],
    ignores: ['for c in input { out = String(c) + out }'],
  },
  {
    note: 'swift/reverse-string',
    remark: 'use-reversed',
    triggers: ['for c in input { out = String(c) + out }'],
    ignores: ['let r = String(input.reversed())'],
  },
];
