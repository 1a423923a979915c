export default [
  {
    note: 'java/tim-from-marketing',
    remark: 'settle-each-missing-value-on-its-own',
    triggers: ['class A { String print() { if (a) return "a"; if (b) return "b"; return "c"; } }'],
    ignores: ['class A { String print() { return prefix + name + " - " + (d == null ? "OWNER" : d); } }'],
  },
];
