export default [
  {
    note: 'csharp/jedliks-toys',
    remark: 'Keep the state in each car',
    triggers: ['class C { private static int _meters; }'],
    ignores: ['class C { private int _meters; }'],
  },
  {
    note: 'csharp/jedliks-toys',
    remark: 'Name the distance of one drive',
    triggers: ['void F() { _meters += 20; }'],
    ignores: ['void F() { _meters += MetersPerDrive; }'],
  },
  {
    note: 'csharp/jedliks-toys',
    remark: 'State kept private',
    triggers: ['class C { private int _meters; }'],
    ignores: ['class C { public int Meters; }'],
  },
];
