export default [
  {
    note: 'rust/grains',
    remark: 'panic-on-purpose',
    triggers: [
      'fn f() { 2u64.pow(s - 1) }',
      'fn f() { 1 << (s - 1) }',
      'fn f() { 2_u64.pow(text - 1) }',
      'fn f() { u64::pow(2, text - 1) }',
      'fn f() { base.pow(s - 1) }',
      'fn f() { 1 << s - 1 }',
    ],
    ignores: [
      'fn f() { assert!((1..=64).contains(&s)); 1 << (s - 1) }',
      'fn f() { match s { 1..=64 => 2u64.pow(s - 1), _ => panic!("no such square") } }',
    ],
  },
  {
    note: 'rust/grains',
    remark: 'stay-with-integers',
    triggers: ['fn f() { 2f64.powi(s as i32 - 1) as u64 }', 'fn f() { item.powf(number) }'],
    ignores: ['fn f() { 2u64.pow(s - 1) }'],
  },
  {
    note: 'rust/grains',
    remark: 'name-the-range',
    triggers: [
      'fn f() { if s == 0 || s > 64 { panic!("no such square"); } }',
      'fn f() { text < 1 || text > 64 }',
      'fn f() { text <= 0 || text > 64 }',
      'fn f() { text > 64 || text < 1 }',
    ],
    ignores: ['fn f() { assert!((1..=64).contains(&s)); }'],
  },
  {
    note: 'rust/grains',
    remark: 'a-power-instead-of-a-loop',
    triggers: ['fn square(s: u32) -> u64 { for _ in 1..s { n *= 2; } n }'],
    ignores: ['fn square(s: u32) -> u64 { 1 << (s - 1) }'],
  },
  {
    note: 'rust/grains',
    remark: 'look-at-the-total-in-binary',
    triggers: ['fn total() -> u64 { (1..=64).map(square).sum() }'],
    ignores: ['fn total() -> u64 { u64::MAX }'],
  },
  {
    note: 'rust/grains',
    remark: 'say-where-the-total-comes-from',
    ignores: ['fn total() -> u64 { u64::MAX }'],
    fixes: [['fn total() -> u64 { 18_446_744_073_709_551_615 }', 'fn total() -> u64 { u64::MAX }']],
  },
  {
    note: 'rust/grains',
    remark: 'a-power-of-two',
    triggers: ['fn f() { 1 << (s - 1) }', 'fn f() { two.pow(number) }'],
    ignores: ['fn f() { n * 2 }'],
  },
];
