export default [
  {
    note: 'rust/sum-of-multiples',
    remark: 'visit-each-number-once',
    triggers: [
      'fn f() { multiples.sort(); multiples.dedup(); }',
      'fn f() { if !found.contains(&n) { found.push(n); } }',
      'fn f() { HashSet::new() }',
    ],
    ignores: ['fn f() { (1..limit).filter(|n| factors.iter().any(|&f| n.is_multiple_of(f))).sum() }'],
  },
  {
    note: 'rust/sum-of-multiples',
    remark: 'step-through-the-multiples',
    triggers: ['fn f() { for f in factors { while m < limit { m += f; } } }'],
    ignores: ['fn f() { (f..limit).step_by(f) }'],
  },
  {
    note: 'rust/sum-of-multiples',
    remark: 'any-replaces-the-flag',
    triggers: ['fn f() { for f in factors { if n % f == 0 { sum += n; break; } } }'],
    ignores: ['fn f() { factors.iter().any(|f| n % f == 0) }'],
  },
  {
    note: 'rust/sum-of-multiples',
    remark: 'each-number-once',
    triggers: ['fn f() { factors.iter().any(|f| n % f == 0) }'],
    ignores: ['fn f() { set.insert(n); }', 'fn f() { if !found.contains(&n) { found.push(n); } }'],
  },
  {
    note: 'rust/sum-of-multiples',
    remark: 'multiples-collected-in-a-set',
    triggers: ['fn f() { (f..limit).step_by(f).collect::<HashSet<_>>() }'],
    ignores: ['fn f() { if !found.contains(&n) { found.push(n); } }'],
  },
];
