export default [
  {
    note: 'go/twelve-days',
    remark: 'build-the-verses-from-their-parts',
    triggers: ['var verses = []string{"a Partridge", "and a Partridge", "and a Partridge."}'],
    ignores: ['var gifts = []string{"a Partridge"}'],
  },
];
