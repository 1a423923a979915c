export default [
  {
    note: 'javascript/clock',
    remark: 'return-a-new-clock',
    triggers: ['class Clock { plus(m) { this.minutes += m; return this; } }'],
    ignores: [
      'class Clock { plus(m) { return new Clock(0, this.minutes + m); } }',
      'class Clock { hours() { return this.h; } }',
    ],
  },
  {
    note: 'javascript/clock',
    remark: 'pad-with-padstart',
    triggers: ["const text = hours < 10 ? '0' + hours : hours;", "if (minutes < 10) { text += '0'; }"],
    ignores: ["const text = String(hours).padStart(2, '0');"],
  },
  {
    note: 'javascript/clock',
    remark: 'wrap-negative-times-without-a-loop',
    triggers: ['while (minutes < 0) { minutes += 1440; }'],
    ignores: ['minutes = ((minutes % day) + day) % day;'],
  },
  {
    note: 'javascript/clock',
    remark: 'keep-one-number',
    triggers: ['class C { constructor(h, m) { this.hours = h; this.minutes = m; } }'],
    ignores: ['class C { constructor(h, m) { this.minutes = h * 60 + m; } }'],
  },
  {
    note: 'javascript/clock',
    remark: 'one-number-for-the-time',
    triggers: ['class Clock { constructor(h, m) { this.total = (h * 60 + m) % 1440; } }'],
    ignores: ['class Clock { constructor(h, m) { this.hours = h % 24; } }'],
  },
];
