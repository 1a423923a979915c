export default [
  {
    note: 'rust/armstrong-numbers',
    remark: 'count-digits-with-an-integer-logarithm',
    triggers: ['fn f() { let count = (num as f64).log10() as u32 + 1; }'],
    ignores: ['fn f() { let count = num.checked_ilog10().unwrap_or(0) + 1; }'],
  },
  {
    note: 'rust/armstrong-numbers',
    remark: 'try-a-ten-digit-number',
    triggers: ['fn f() { digits.map(|d| d.pow(n)).sum::<u32>() }'],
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
    triggers: ['fn f() { for d in digits { sum += d.pow(n); } }'],
    ignores: ['fn f() { digits.map(|d| d.pow(n)).sum() }'],
  },
];
