export default [
  {
    note: 'cpp/tidying-up',
    remark: 'remove-the-debugging-output',
    ignores: ['int main() { std::cout << 1; }'],
    fixes: [['void f() { \n    std::cout << n << std::endl;\n    return n;\n }', 'void f() { \n    return n;\n }']],
  },
  {
    note: 'cpp/tidying-up',
    remark: 'remove-the-stubs-comments',
    triggers: ['void f() { // TODO: Implement the function\nreturn 1; }'],
    ignores: ['void f() { // Rounds down.\nreturn 1; }'],
  },
  {
    note: 'cpp/tidying-up',
    remark: 'delete-the-commented-out-code',
    triggers: ['void f() { // int total = a + b;\nreturn 1; }'],
    ignores: ['void f() { // return the total\nreturn 1; }'],
  },
  {
    note: 'cpp/tidying-up',
    remark: 'keep-the-layout-consistent',
    triggers: ['void f() { \n    a();\n      b();\n }'],
    ignores: ['void f() { \n    a();\n    b();\n }'],
  },
  {
    note: 'cpp/tidying-up',
    remark: 'a-function-needs-no-semicolon-after-it',
    triggers: ['int f() { return 1; };'],
    ignores: ['struct A { int n; };'],
  },
  {
    note: 'cpp/tidying-up',
    remark: 'return-needs-no-parentheses',
    triggers: ['void f() { return (a + b); }'],
    ignores: ['void f() { return (a + b) * c; }'],
  },
];
