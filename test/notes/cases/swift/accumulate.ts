export default [
  {
    note: 'swift/accumulate',
    remark: 'a-loop-of-your-own',
    triggers: ['for item in self { out.append(transform(item)) }'],
    ignores: ['let out = self.map(transform)'],
  },
  {
    note: 'swift/accumulate',
    remark: 'write-it-without-map',
    triggers: ['let out = self.map(transform)'],
    ignores: ['for item in self { out.append(transform(item)) }'],
  },
];
