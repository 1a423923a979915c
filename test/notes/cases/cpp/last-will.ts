export default [
  {
    note: 'cpp/last-will',
    remark: 'name-the-two-sums',
    triggers: ['void f() { return (a::red::f() + b::red::f()) * (a::blue::f() + b::blue::f()); }'],
    ignores: ['void f() { return red * blue; }'],
  },
  {
    note: 'cpp/last-will',
    remark: 'ask-the-families-for-their-parts',
    triggers: ['namespace estate_executor { int f() { return 512 + 148; } }'],
    ignores: ['namespace zhang { int f() { return 512; } }'],
  },
  {
    note: 'cpp/last-will',
    remark: 'qualified-names',
    triggers: ['void f() { return zhang::red::code_fragment(); }'],
    ignores: ['void f() { return code_fragment(); }'],
  },
];
