export default [
  {
    note: 'cpp/classes',
    remark: 'use-a-member-initialiser-list',
    triggers: ['class A { A(int n) { count = n; } int count; };'],
    ignores: ['class A { A(int n) : count{n} {} int count; };'],
  },
  {
    note: 'cpp/classes',
    remark: 'mark-reading-methods-as-const',
    triggers: ['class A { int size() { return n; } int n; };'],
    ignores: ['class A { int size() const { return n; } int n; };'],
  },
  {
    note: 'cpp/classes',
    remark: 'prefer-enum-class',
    triggers: ['enum flavor { a, b };'],
    ignores: ['enum class flavor { a, b };'],
  },
  {
    note: 'cpp/classes',
    remark: 'let-the-compiler-write-it',
    triggers: ['class A { ~A() {} };'],
    ignores: ['class A { ~A() { close(); } };'],
  },
  {
    note: 'cpp/classes',
    remark: 'use-nullptr',
    ignores: ['void f() { if (p == nullptr) stop(); }'],
    fixes: [['void f() { if (p == NULL) stop(); }', 'void f() { if (p == nullptr) stop(); }']],
  },
];
