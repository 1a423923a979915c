export default [
  {
    note: 'csharp/jedliks-toys',
    remark: 'keep-the-state-in-each-car',
    triggers: ['class C { private static int _meters; }'],
    ignores: ['class C { private int _meters; }'],
  },
  {
    note: 'csharp/jedliks-toys',
    remark: 'name-the-distance-of-one-drive',
    triggers: ['void F() { _meters += 20; }'],
    ignores: ['void F() { _meters += MetersPerDrive; }'],
  },
  {
    note: 'csharp/jedliks-toys',
    remark: 'state-kept-private',
    triggers: ['class C { private int _meters; }'],
    ignores: ['class C { public int Meters; }'],
  },
];
