export default [
  {
    note: 'csharp/need-for-speed',
    remark: 'reuse-batterydrained',
    triggers: ['class C { void Drive() { if (_battery >= _drain) Go(); } }'],
    ignores: ['class C { void Drive() { if (!BatteryDrained()) Go(); } }'],
  },
  {
    note: 'csharp/need-for-speed',
    remark: 'stop-at-the-finish-line',
    triggers: ['void F() { while (!car.BatteryDrained()) { car.Drive(); } }'],
    ignores: ['void F() { while (!car.BatteryDrained() && car.DistanceDriven() < d) { car.Drive(); } }'],
  },
  {
    note: 'csharp/need-for-speed',
    remark: 'let-the-car-answer-for-itself',
    triggers: ['void F() { var range = car.speed * 100; }'],
    ignores: ['void F() { car.Drive(); }'],
  },
  {
    note: 'csharp/need-for-speed',
    remark: 'drive-asks-batterydrained',
    triggers: ['void F() { if (!BatteryDrained()) Go(); }'],
    ignores: ['void F() { if (_battery > 0) Go(); }'],
  },
];
