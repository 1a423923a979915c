export default [
  {
    note: 'python/clock',
    remark: 'return-a-new-clock-from-and',
    triggers: [
      'class Clock:\n    def __add__(self, minutes):\n        self.minute += minutes\n        return self',
      'class Clock:\n    def __sub__(self, minutes):\n        self.minute -= minutes\n        return self',
    ],
    ignores: ['class Clock:\n    def __add__(self, minutes):\n        return Clock(self.hour, self.minute + minutes)'],
  },
  {
    note: 'python/clock',
    remark: 'let-do-the-wrapping',
    triggers: ['while minute >= 60:\n    minute -= 60\n    hour += 1', 'while self.hour < 0:\n    self.hour += 24'],
    ignores: ['minutes = (hour * 60 + minute) % 1440'],
  },
  {
    note: 'python/clock',
    remark: 'pad-with-a-format-specification',
    triggers: ['text = str(hour).zfill(2)'],
    ignores: ['text = f"{hour:02}"'],
  },
  {
    note: 'python/clock',
    remark: 'compare-times-and-only-with-clocks',
    triggers: [
      'def __eq__(self, other):\n    return str(self) == str(other)',
      'def __eq__(self, other):\n    return repr(self) == repr(other)',
    ],
    ignores: ['def __eq__(self, other):\n    return self.minutes == other.minutes'],
  },
  {
    note: 'python/clock',
    remark: 'wrapping-with-the-remainder',
    triggers: ['value % value'],
    ignores: ['while minutes < 0:\n    minutes += 1440'],
  },
];
