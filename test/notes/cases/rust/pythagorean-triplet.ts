export default [
  {
    note: 'rust/pythagorean-triplet',
    remark: 'search-for-one-side-only',
    triggers: [
      'fn f() { for a in 1..sum { for b in a..sum { check(a, b); } } }',
      'fn f() { (1..sum).flat_map(|a| (a..sum).map(move |b| check(a, b))) }',
    ],
    ignores: ['fn f() { (1..sum).filter_map(|a| other_side(a, sum)) }'],
  },
];
