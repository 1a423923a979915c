export default [
  {
    note: 'rust/assembly-line',
    remark: 'choose-the-rate-with-a-match',
    triggers: [
      'fn production_rate_per_hour(s: u8) -> f64 { if s > 8 { 0.77 } else if s > 4 { 0.9 } else { 1.0 } }',
      'fn f() { let rate = if speed > 8 { 0.77 } else { 1.0 }; }',
    ],
    ignores: ['fn production_rate_per_hour(s: u8) -> f64 { match s { 1..=4 => 1.0, _ => 0.9 } }'],
  },
  {
    note: 'rust/assembly-line',
    remark: 'multiply-once',
    triggers: ['fn f() -> f64 { if a { 221.0 * s } else { 221.0 * s * 0.9 } }'],
    ignores: ['fn f() -> f64 { 221.0 * s * rate }'],
  },
  {
    note: 'rust/assembly-line',
    remark: 'name-the-cars-for-an-hour',
    triggers: ['fn f() { speed as f64 * 221.0 }'],
    ignores: ['const CARS_PER_HOUR: f64 = 221.0;'],
  },
  {
    note: 'rust/assembly-line',
    remark: 'reuse-the-hourly-rate',
    triggers: ['fn working_items_per_minute(s: u8) -> u32 { s as u32 * 221 / 60 }'],
    ignores: ['fn working_items_per_minute(s: u8) -> u32 { production_rate_per_hour(s) as u32 / 60 }'],
  },
  {
    note: 'rust/assembly-line',
    remark: 'ranges-in-a-match',
    triggers: ['fn f() { match s { 1..=4 => 1.0, _ => 0.9 } }'],
    ignores: ['fn f() { if s < 5 { 1.0 } else { 0.9 } }', 'fn f() { let rate = if speed > 8 { 0.77 } else { 1.0 }; }'],
  },
];
