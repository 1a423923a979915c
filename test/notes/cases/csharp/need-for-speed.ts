export default [
  {
    note: 'csharp/need-for-speed',
    remark: 'Reuse BatteryDrained',
    triggers: ['class C { void Drive() { if (_battery >= _drain) Go(); } }'],
    ignores: ['class C { void Drive() { if (!BatteryDrained()) Go(); } }'],
  },
  {
    note: 'csharp/need-for-speed',
    remark: 'Stop at the finish line',
    triggers: ['void F() { while (!car.BatteryDrained()) { car.Drive(); } }'],
    ignores: ['void F() { while (!car.BatteryDrained() && car.DistanceDriven() < d) { car.Drive(); } }'],
  },
  {
    note: 'csharp/need-for-speed',
    remark: 'Let the car answer for itself',
    triggers: ['void F() { var range = car.speed * 100; }'],
    ignores: ['void F() { car.Drive(); }'],
  },
  {
    note: 'csharp/need-for-speed',
    remark: 'Drive asks BatteryDrained',
    triggers: ['void F() { if (!BatteryDrained()) Go(); }'],
    ignores: ['void F() { if (_battery > 0) Go(); }'],
  },
];
