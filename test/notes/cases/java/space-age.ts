export default [
  {
    note: 'java/space-age',
    remark: 'name-the-orbital-periods',
    triggers: ['double onNeptune() { return years / 164.79132; }'],
    ignores: ['double onNeptune() { return on(Planet.NEPTUNE); }'],
  },
];
