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
  {
    note: 'cpp/classes',
    remark: 'keep-the-data-private',
    triggers: ['class Clock { public: int hour; int get(); };'],
    ignores: ['class Clock { public: int get(); private: int hour; };', 'class Tree { public: class iterator; };'],
  },
  {
    note: 'cpp/classes',
    remark: 'share-the-constants-between-objects',
    triggers: ['class A { const double year = 31557600; };'],
    ignores: ['class A { static constexpr double year = 31557600; };'],
  },
];
