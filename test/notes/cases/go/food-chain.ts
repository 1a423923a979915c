export default [
  {
    note: 'go/food-chain',
    remark: 'build-the-verses-from-their-parts',
    triggers: [
      'var verses = []string{"swallowed the spider to catch", "swallowed the spider to catch", "swallowed the spider to catch"}',
    ],
    ignores: ['var line = "She swallowed the %s to catch the %s."'],
  },
];
