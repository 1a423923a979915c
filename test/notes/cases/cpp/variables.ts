export default [
  {
    note: 'cpp/variables',
    remark: 'return-the-expression-itself',
    triggers: ['void f() { int text{value}; return text; }'],
    ignores: ['void f() { int total = a + b; total++; return total; }'],
    fixes: [['void f() { int total = a + b; return total; }', 'void f() { return a + b; }']],
  },
  {
    note: 'cpp/variables',
    remark: 'initialise-a-variable-where-you-declare-it',
    triggers: ['void f() { int count; count = 0; }'],
    ignores: ['void f() { int count{0}; }'],
  },
  {
    note: 'cpp/variables',
    remark: 'make-the-global-constant',
    triggers: ['int limit = 64;\nint f() { return limit; }'],
    ignores: ['int next = 1;\nint f() { return next++; }'],
  },
  {
    note: 'cpp/variables',
    remark: 'make-the-table-constant',
    triggers: ['std::string ones[] = {"", "I", "II"};'],
    ignores: ['const std::string ones[] = {"", "I", "II"};'],
  },
];
