export default [
  {
    note: 'rust/health-statistics',
    remark: 'return-self-from-new',
    triggers: ['impl User { fn new() -> Self { User { age } } }'],
    ignores: ['impl User { fn new() -> Self { Self { age } } }'],
  },
  {
    note: 'rust/health-statistics',
    remark: 'lending-the-name',
    triggers: ['fn f() { &self.name }', 'fn f() { self.name.as_str() }'],
    ignores: ['fn f() { self.name.clone() }'],
  },
];
