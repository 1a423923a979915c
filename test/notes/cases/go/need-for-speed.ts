export default [
  {
    note: 'go/need-for-speed',
    remark: 'a-part-of-a-drive-still-costs-a-whole-one',
    triggers: ['func f() {\nreturn track.distance/car.speed*car.batteryDrain <= car.battery\n}'],
    ignores: ['func f() {\nreturn car.battery/car.batteryDrain*car.speed >= track.distance\n}'],
  },
  {
    note: 'go/need-for-speed',
    remark: 'work-out-the-range-without-driving',
    triggers: ['func CanFinish(c Car) bool {\nfor c.battery > 0 {\nc = Drive(c)\n}\n}'],
    ignores: ['func CanFinish(c Car) bool { return c.battery > 0 }'],
  },
  {
    note: 'go/need-for-speed',
    remark: 'change-the-copy-that-you-were-given',
    triggers: ['func Drive(c Car) Car {\nreturn Car{speed: c.speed}\n}'],
    ignores: ['func Drive(c Car) Car {\nc.distance += c.speed\nreturn c\n}'],
  },
  {
    note: 'go/need-for-speed',
    remark: 'the-last-drive-may-empty-the-battery',
    triggers: [
      'func f() {\nif car.battery > car.batteryDrain {\nmove()\n}\n}',
      'func f() {\nif car.battery-car.batteryDrain > 0 { value }\n}',
    ],
    ignores: ['func f() {\nif car.battery >= car.batteryDrain {\nmove()\n}\n}'],
  },
  {
    note: 'go/need-for-speed',
    remark: 'zero-values-need-no-mention',
    triggers: ['func f() {\nreturn Car{battery: 100, distance: 0}\n}'],
    ignores: ['func f() {\nreturn Car{battery: 100}\n}'],
  },
  {
    note: 'go/need-for-speed',
    remark: 'fields-by-name',
    triggers: ['func f() {\nreturn Car{battery: 100}\n}'],
    ignores: ['func f() {\nreturn Car{100}\n}'],
  },
  {
    note: 'go/need-for-speed',
    remark: 'count-whole-drives',
    triggers: ['func f() {\nreturn track.distance <= car.speed*car.battery/car.batteryDrain\n}'],
    ignores: ['func f() {\nreturn track.distance <= car.battery/car.batteryDrain*car.speed\n}'],
  },
];
