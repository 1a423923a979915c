export default [
  {
    note: 'swift/space-age',
    remark: 'one-formula-for-all-planets',
    triggers: ['var onMars: Double { onEarth / 1.8808158 }'],
    ignores: ['let a = s / 31557600\nlet b = s / 31557600 / 2\nlet c = s / 31557600 / 3'],
  },
  {
    note: 'swift/space-age',
    remark: 'write-the-formula-once',
    triggers: ['let a = s / 31557600\nlet b = s / 31557600 / 2\nlet c = s / 31557600 / 3'],
    ignores: ['var onMars: Double { onEarth / 1.8808158 }'],
  },
];
