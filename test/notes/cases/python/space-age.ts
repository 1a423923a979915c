export default [
  {
    note: 'python/space-age',
    remark: 'write-the-calculation-once',
    triggers: [
      'class Age:\n    def a(self):\n        return round(self.n / 1, 2)\n    def b(self):\n        return round(self.n / 2, 2)\n    def c(self):\n        return round(self.n / 3, 2)\n    def d(self):\n        return round(self.n / 4, 2)',
    ],
    ignores: ['class Age:\n    def on(self, period):\n        return round(self.n / period, 2)'],
  },
];
