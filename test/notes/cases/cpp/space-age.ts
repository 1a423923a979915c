export default [
  {
    note: 'cpp/space-age',
    remark: 'build-on-the-age-on-earth',
    triggers: ['void f() { a = s / 31557600; b = s / 31557600 / 2; c = s / 31557600 / 3; }'],
    ignores: ['void f() { a = s / 31557600; b = a / 2; }'],
  },
  {
    note: 'cpp/space-age',
    remark: 'name-the-orbital-periods',
    triggers: ['void f() { return on_earth() / 0.2408467; }'],
    ignores: ['void f() { constexpr double mercury = 0.2408467; }'],
  },
  {
    note: 'cpp/space-age',
    remark: 'make-the-constructor-explicit',
    triggers: ['class space_age { space_age(long s); };'],
    ignores: ['class space_age { explicit space_age(long s); };'],
  },
  {
    note: 'cpp/space-age',
    remark: 'everything-from-the-age-on-earth',
    triggers: ['void f() { return on_earth() / mars; }'],
    ignores: ['void f() { return seconds / year; }'],
  },
];
