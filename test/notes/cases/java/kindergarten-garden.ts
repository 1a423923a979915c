export default [
  {
    note: 'java/kindergarten-garden',
    remark: 'work-out-the-position-from-the-name',
    triggers: ['void f() { cups.put("Bob", 2); }'],
    ignores: ['var children = List.of("Alice", "Bob");'],
  },
];
