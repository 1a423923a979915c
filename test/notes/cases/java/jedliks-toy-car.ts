export default [
  {
    note: 'java/jedliks-toy-car',
    remark: 'keep-the-state-on-each-car',
    triggers: ['class Car { private static int battery = 100; }'],
    ignores: ['class Car { private int battery = 100; }'],
  },
  {
    note: 'java/jedliks-toy-car',
    remark: 'name-the-distance-per-drive',
    triggers: ['void drive() { meters += 20; }'],
    ignores: ['void drive() { meters += METERS_PER_DRIVE; }'],
  },
  {
    note: 'java/jedliks-toy-car',
    remark: 'private-state',
    triggers: ['class Car { private int battery; }'],
    ignores: ['class Car { int battery; }'],
  },
];
