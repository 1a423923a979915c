export default [
  {
    note: 'cpp/clock',
    remark: 'minutes-since-midnight',
    triggers: ['constexpr int day = 24 * 60;'],
    ignores: ['int hour;'],
  },
  {
    note: 'cpp/clock',
    remark: 'keep-one-number',
    triggers: ['int f() { while (m < 0) { m += 60; --h; } return h % 24; }'],
    ignores: ['int f() { return (m % 1440 + 1440) % 1440; }'],
  },
];
