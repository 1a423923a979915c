export default [
  {
    note: 'rust/gigasecond',
    remark: 'group-the-digits',
    triggers: ['fn f() { start + Duration::seconds(1000000000) }'],
    ignores: ['fn f() { start + Duration::seconds(1_000_000_000) }', 'fn f() { Duration::seconds(1_000_000_000) }'],
    fixes: [['fn f() { Duration::seconds(1000000000) }', 'fn f() { Duration::seconds(1_000_000_000) }']],
  },
  {
    note: 'rust/gigasecond',
    remark: 'add-with-the-plus-operator',
    triggers: ['fn f() { start.checked_add(GIGASECOND).unwrap() }', 'fn f() { start.add(GIGASECOND) }'],
    ignores: ['fn f() { start + GIGASECOND }'],
  },
  {
    note: 'rust/gigasecond',
    remark: 'give-the-duration-a-name',
    triggers: [
      'fn f() { start + Duration::seconds(1_000_000_000) }',
      'fn f() { ten.pow(9) }',
      'fn f() { i64::pow(10, 9) }',
    ],
    ignores: ['const GIGA: i64 = 1_000_000_000;'],
  },
  {
    note: 'rust/gigasecond',
    remark: 'let-the-crate-do-the-calendar',
    triggers: [
      'fn f() { start.timestamp() + n }',
      'fn f() { total.unix_timestamp() }',
      'fn f() { Duration::days(value) }',
    ],
    ignores: ['fn f() { start + GIGASECOND }'],
  },
  {
    note: 'rust/gigasecond',
    remark: 'adding-a-duration',
    triggers: ['fn f() { start + GIGASECOND }'],
    ignores: ['fn f() { start.timestamp() }'],
  },
];
