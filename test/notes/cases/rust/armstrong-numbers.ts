export default [
  {
    note: 'rust/armstrong-numbers',
    remark: 'count-digits-with-an-integer-logarithm',
    triggers: ['fn f() { let count = (num as f64).log10() as u32 + 1; }', 'fn f() { (number as f32).log10() }'],
    ignores: ['fn f() { let count = num.checked_ilog10().unwrap_or(0) + 1; }'],
  },
  {
    note: 'rust/armstrong-numbers',
    remark: 'try-a-ten-digit-number',
    triggers: ['fn f() { digits.map(|d| d.pow(n)).sum::<u32>() }', 'fn f() { u32::pow(table, number) }'],
    ignores: ['fn f() { digits.map(|d| (d as u64).pow(n)).sum::<u64>() }'],
  },
  {
    note: 'rust/armstrong-numbers',
    remark: 'digits-without-a-string',
    triggers: ['fn f() { num.to_string() }'],
    ignores: ['fn f() { num % 10 }'],
  },
  {
    note: 'rust/armstrong-numbers',
    remark: 'sum-the-powers-with-an-iterator',
    triggers: [
      'fn f() { for d in digits { sum += d.pow(n); } }',
      'fn f() { while n > 0 { total += (n % 10).pow(count); n /= 10; } }',
    ],
    ignores: ['fn f() { digits.map(|d| d.pow(n)).sum() }', 'fn f() { digits.map(|d| d.pow(count)).sum::<u64>() }'],
  },
  {
    note: 'rust/armstrong-numbers',
    remark: 'a-sum-over-the-digits',
    triggers: ['fn f() { digits.map(|d| d.pow(count)).sum::<u64>() }'],
    ignores: ['fn f() { while n > 0 { total += (n % 10).pow(count); n /= 10; } }'],
  },
];
