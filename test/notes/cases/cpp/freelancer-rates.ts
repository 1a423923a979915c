export default [
  {
    note: 'cpp/freelancer-rates',
    remark: 'reuse-daily-rate-and-apply-discount',
    triggers: ['int monthly_rate(double h, double d) { return apply_discount(h * 8 * 22, d); }'],
    ignores: [
      'int monthly_rate(double h, double d) { return apply_discount(daily_rate(h) * 22, d); }',
      'double reduced(double r, double d) { return apply_discount(daily_rate(r), d); } int monthly_rate(double r, double d) { return reduced(r, d) * 22; }',
    ],
  },
  {
    note: 'cpp/freelancer-rates',
    remark: 'name-the-hours-and-the-days',
    triggers: ['void f() { return rate * 8; }'],
    ignores: ['void f() { const int hours{8}; return rate * hours; }'],
  },
  {
    note: 'cpp/freelancer-rates',
    remark: 'round-up-with-std-ceil',
    triggers: ['int monthly_rate(double h) { return h * 176 + 1; }'],
    ignores: ['int monthly_rate(double h) { return std::ceil(h * 176); }'],
  },
  {
    note: 'cpp/freelancer-rates',
    remark: 'write-std-ceil-in-full',
    ignores: ['void f() { return std::ceil(x); }'],
    fixes: [
      ['void f() { return ceil(x); }', 'void f() { return std::ceil(x); }'],
      ['void f() { auto answer = floor(x); }', 'void f() { auto answer = std::floor(x); }'],
    ],
  },
  {
    note: 'cpp/freelancer-rates',
    remark: 'built-from-the-smaller-functions',
    triggers: ['int monthly_rate(double h, double d) { return apply_discount(daily_rate(h) * 22, d); }'],
    ignores: ['int monthly_rate(double h, double d) { return h; }'],
  },
];
