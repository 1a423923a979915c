export default [
  {
    note: 'python/robot-name',
    remark: 'keep-the-names-unique',
    triggers: ['class Robot:\n    def reset(self):\n        self.name = random.choice(NAMES)'],
    ignores: [
      'class Robot:\n    def reset(self):\n        while name in USED:\n            name = random.choice(NAMES)',
    ],
  },
];
