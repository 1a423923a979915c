export default [
  {
    note: 'rust/magazine-cutout',
    remark: 'one-map-is-enough',
    triggers: ['fn f() { let a = HashMap::new(); let b = HashMap::new(); }'],
    ignores: ['fn f() { let a = HashMap::new(); }'],
  },
  {
    note: 'rust/magazine-cutout',
    remark: 'change-the-count-in-place',
    triggers: ['fn f() { counts.insert(word, n - 1); }'],
    ignores: ['fn f() { *counts.entry(word).or_insert(0) += 1; }'],
  },
  {
    note: 'rust/magazine-cutout',
    remark: 'a-count-can-outgrow-a-u8',
    triggers: ['fn f() { let m: HashMap<&str, u8> = HashMap::new(); }'],
    ignores: ['fn f() { let m: HashMap<&str, usize> = HashMap::new(); }'],
  },
];
