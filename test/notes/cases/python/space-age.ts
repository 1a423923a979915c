export default [
  {
    note: 'python/space-age',
    remark: 'write-the-calculation-once',
    triggers: [
      'class Age:\n    def a(self):\n        return round(self.n / 1, 2)\n    def b(self):\n        return round(self.n / 2, 2)\n    def c(self):\n        return round(self.n / 3, 2)\n    def d(self):\n        return round(self.n / 4, 2)',
    ],
    ignores: ['class Age:\n    def on(self, period):\n        return round(self.n / period, 2)'],
  },
  {
    note: 'python/space-age',
    remark: 'one-calculation-for-all-planets',
    triggers: ['class SpaceAge:\n    def on(self, period):\n        return round(self.years / period, 2)'],
    ignores: ['class SpaceAge:\n    def ages(self):\n        return round(self.a), round(self.b), round(self.c)'],
  },
];
