export default [
  {
    note: 'rust/triangle',
    remark: 'name-the-sides-with-a-pattern',
    triggers: ['fn f() { if sides[0] + sides[1] < sides[2] { return None; } }'],
    ignores: ['fn f() { let [a, b, c] = sides; if a + b < c { return None; } }'],
  },
  {
    note: 'rust/triangle',
    remark: 'sort-the-sides-first',
    triggers: ['fn f() -> bool { a + b >= c && a + c >= b && b + c >= a }'],
    ignores: ['fn f() -> bool { a + b >= c }'],
  },
  {
    note: 'rust/triangle',
    remark: 'scalene-is-the-opposite-of-isosceles',
    triggers: ['fn is_scalene(&self) -> bool { a != b && b != c && a != c }'],
    ignores: ['fn is_scalene(&self) -> bool { !self.is_isosceles() }'],
  },
  {
    note: 'rust/triangle',
    remark: 'validating-in-build',
    triggers: ['fn f() { let [a, b, c] = sides; }'],
    ignores: ['fn f() { let a = sides[0]; }'],
  },
];
