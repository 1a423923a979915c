export default [
  {
    note: 'rust/perfect-numbers',
    remark: 'find-the-divisors-in-pairs',
    triggers: [
      'fn f() { let sum: u64 = (1..num).filter(|d| num % d == 0).sum(); }',
      'fn f() { for d in 1..=num / 2 { if num % d == 0 { sum += d; } } }',
      'fn f() { 1..=(num / 2) }',
    ],
    ignores: [
      'fn f() { let small = (1..num).take_while(|d| d * d <= num); }',
      'fn f() { let small = (1..=num.isqrt()).filter(|d| num % d == 0); }',
    ],
  },
  {
    note: 'rust/perfect-numbers',
    remark: 'three-outcomes-one-comparison',
    triggers: ['fn f() { if s == n { Classification::Perfect } else if s < n { Classification::Deficient } }'],
    ignores: ['fn f() { match s.cmp(&n) { _ => Classification::Perfect } }'],
  },
];
