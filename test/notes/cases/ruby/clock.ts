export default [
  {
    note: 'ruby/clock',
    remark: 'return-a-new-clock-from-and',
    triggers: [
      'def +(other)\n  @minutes += other.minutes\n  self\nend',
      'def +(other)\n  self.hour += other.hour\nend',
    ],
    ignores: ['def +(other)\n  Clock.new(minute: minutes + other.minutes)\nend'],
  },
  {
    note: 'ruby/clock',
    remark: 'let-do-the-wrapping',
    triggers: ['@hour -= 24 while @hour > 23'],
    ignores: ['@hour %= 24'],
  },
  {
    note: 'ruby/clock',
    remark: 'pad-with-format',
    triggers: ["text = hour.to_s.rjust(2, '0')"],
    ignores: ["text = format('%02d', hour)"],
  },
  {
    note: 'ruby/clock',
    remark: 'store-a-single-number',
    triggers: ['def initialize(hour, minute)\n  @hour = hour\n  @minute = minute\nend'],
    ignores: ['def initialize(hour, minute)\n  @minutes = hour * 60 + minute\nend'],
  },
];
