export default [
  {
    note: 'java/need-for-speed',
    remark: 'compare-the-battery-with-the-drain',
    triggers: ['boolean batteryDrained() { return battery == 0; }'],
    ignores: ['boolean batteryDrained() { return battery < batteryDrain; }'],
  },
  {
    note: 'java/need-for-speed',
    remark: 'work-out-the-range-without-driving',
    triggers: ['boolean canFinishRace(Car car) { while (!car.batteryDrained()) { car.drive(); } return true; }'],
    ignores: ['boolean canFinishRace(Car car) { return car.range() >= distance; }'],
  },
  {
    note: 'java/need-for-speed',
    remark: 'nitro-through-the-constructor',
    triggers: ['Car nitro() { return new NeedForSpeed(50, 4); }'],
    ignores: ['Car nitro() { return car; }'],
  },
];
