export default [
  {
    note: 'rust/space-age',
    remark: 'write-the-formula-once',
    triggers: ['impl Planet for Mars { fn years_during(d: &Duration) -> f64 { d.years / 1.8808158 } }'],
    ignores: ['impl Planet for Mars { const PERIOD: f64 = 1.8808158; }'],
  },
  {
    note: 'rust/space-age',
    remark: 'a-first-macro',
    triggers: [
      'struct A;\nimpl Planet for A {}\nimpl Planet for A {}\nimpl Planet for A {}\nimpl Planet for A {}\nimpl Planet for A {}\nimpl Planet for A {}\nimpl Planet for A {}\nimpl Planet for A {}\n',
    ],
    ignores: ['impl Planet for A {}'],
  },
  {
    note: 'rust/space-age',
    remark: 'name-the-length-of-a-year',
    triggers: ['fn f() { s as f64 / 31557600.0 }'],
    ignores: ['const YEAR: f64 = 31557600.0;'],
  },
  {
    note: 'rust/space-age',
    remark: 'no-default-is-better-than-a-wrong-one',
    triggers: ['trait Planet { fn years() { todo!() } }\nimpl Planet for A { fn years() {} }'],
    ignores: ['trait Planet { fn years(); }\nimpl Planet for A { fn years() {} }'],
  },
  {
    note: 'rust/space-age',
    remark: 'a-macro-for-the-planets',
    triggers: ['macro_rules! planet { () => {}; }'],
    ignores: ['struct Mars;'],
  },
  {
    note: 'rust/space-age',
    remark: 'the-period-as-a-constant',
    triggers: ['trait Planet { const PERIOD: f64; }'],
    ignores: ['trait Planet { fn years(); }'],
  },
  {
    note: 'rust/space-age',
    remark: 'let-the-period-be-a-constant',
    triggers: ['pub trait Planet { fn period() -> f64; }'],
    ignores: ['pub trait Planet { const PERIOD: f64; }'],
  },
];
