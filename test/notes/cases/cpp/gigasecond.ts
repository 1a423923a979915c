export default [
  {
    note: 'cpp/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['void f() { return start + seconds(1000000000); }'],
    ignores: ["void f() { const auto gigasecond = seconds(1'000'000'000); }"],
  },
];
