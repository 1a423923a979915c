export default [
  {
    note: 'java/captains-log',
    remark: 'take-the-bound-from-the-array',
    triggers: ['char c = CLASSES[random.nextInt(10)];'],
    ignores: ['char c = CLASSES[random.nextInt(CLASSES.length)];'],
  },
  {
    note: 'java/captains-log',
    remark: 'name-the-ranges',
    triggers: ['class A { double f() { return 41000.0 + random.nextDouble(); } }'],
    ignores: ['class A { double f() { return FIRST + random.nextDouble(); } }'],
  },
];
