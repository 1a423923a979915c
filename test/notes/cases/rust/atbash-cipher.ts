export default [
  {
    note: 'rust/atbash-cipher',
    remark: 'groups-from-chunks',
    triggers: ['fn f() { v.chunks(value) }'],
    ignores: ["fn f() { if i % 5 == 0 { result.push(' '); } }"],
  },
  {
    note: 'rust/atbash-cipher',
    remark: 'cut-the-groups-with-chunks',
    triggers: ["fn f() { if i % 5 == 0 { result.push(' '); } }"],
    ignores: ['fn f() { v.chunks(value) }'],
  },
];
