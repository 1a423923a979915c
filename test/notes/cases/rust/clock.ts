export default [
  {
    note: 'rust/clock',
    remark: 'wrap-around-with-rem-euclid',
    triggers: [
      'fn f() { let minutes = (total % DAY + DAY) % DAY; }',
      'fn f() { while minutes < 0 { minutes += 60; hours -= 1; } }',
      'fn f() { if total < 0 { total += DAY; } }',
      'fn f() { let minutes = if total >= 0 { total % DAY } else { DAY + total % DAY }; }',
      'fn f() { ((first % table) + table) % table }',
    ],
    ignores: ['fn f() { let minutes = total.rem_euclid(DAY); }'],
  },
  {
    note: 'rust/clock',
    remark: 'derive-the-comparison',
    triggers: [
      'impl PartialEq for Clock { fn eq(&self, other: &Self) -> bool { self.minutes == other.minutes } }',
      'fn f() { impl std::cmp::PartialEq for Clock { value } }',
    ],
    ignores: ['#[derive(PartialEq)] pub struct Clock { minutes: i32 }'],
  },
  {
    note: 'rust/clock',
    remark: 'implement-display',
    triggers: [
      'impl Clock { pub fn to_string(&self) -> String { render(self) } }',
      'impl ToString for Clock { fn to_string(&self) -> String { render(self) } }',
    ],
    ignores: ['impl fmt::Display for Clock { fn fmt(&self, f: &mut Formatter) -> fmt::Result { todo!() } }'],
  },
  {
    note: 'rust/clock',
    remark: 'store-one-number',
    triggers: ['struct Clock { hours: i32, minutes: i32 }'],
    ignores: ['struct Clock { minutes: i32 }'],
  },
  {
    note: 'rust/clock',
    remark: 'let-the-format-string-pad',
    triggers: ['fn f() { if h < 10 { pad(); } }'],
    ignores: ['fn f() { write!(f, "{h:02}") }'],
  },
  {
    note: 'rust/clock',
    remark: 'normalise-in-one-place',
    triggers: ['impl Clock { fn add_minutes(&self, m: i32) -> Self { Self { m: (self.m + m) % 1440 } } }'],
    ignores: ['impl Clock { fn add_minutes(&self, m: i32) -> Self { Self::new(0, self.m + m) } }'],
  },
  {
    note: 'rust/clock',
    remark: 'wrapping-with-rem-euclid',
    triggers: ['fn f() { m.rem_euclid(1440) }'],
    ignores: [
      'fn f() { m % 1440 }',
      'fn f() { let minutes = if total >= 0 { total % DAY } else { DAY + total % DAY }; }',
    ],
  },
  {
    note: 'rust/clock',
    remark: 'padding-in-the-format-string',
    triggers: ['fn f() { write!(f, "{h:02}") }'],
    ignores: [
      'fn f() { write!(f, "{h}") }',
      'fn f() { let minutes = if total >= 0 { total % DAY } else { DAY + total % DAY }; }',
    ],
  },
];
