export default [
  {
    note: 'csharp/etl',
    remark: 'the-groups-flattened',
    triggers: ['class C { void F() { var d = old.SelectMany(f); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
