export default [
  {
    note: 'java/space-age',
    remark: 'name-the-orbital-periods',
    triggers: ['double onNeptune() { return years / 164.79132; }'],
    ignores: ['double onNeptune() { return on(Planet.NEPTUNE); }'],
  },
  {
    note: 'java/space-age',
    remark: 'the-planets-in-an-enum',
    triggers: ['enum Planet { MERCURY(0.2408467); }'],
    ignores: ['class A { double mercury = 0.2408467; }'],
  },
  {
    note: 'java/space-age',
    remark: 'build-the-planets-on-onearth',
    triggers: ['double onMars() { return seconds / 31557600 / 1.88; }'],
    ignores: ['double onMars() { return onEarth() / MARS; }'],
  },
];
