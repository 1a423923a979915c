export default [
  {
    note: 'rust/etl',
    remark: 'lower-case-a-char-directly',
    triggers: ['fn f() { scores.insert(letter.to_lowercase().next().unwrap(), score); }'],
    ignores: ['fn f() { scores.insert(letter.to_ascii_lowercase(), score); }'],
  },
  {
    note: 'rust/etl',
    remark: 'collect-pairs-into-a-map',
    triggers: ['fn f() { for (s, ls) in h { for l in ls { m.insert(l, s); } } }'],
    ignores: ['fn f() { h.iter().flat_map(pairs).collect() }'],
  },
  {
    note: 'rust/etl',
    remark: 'read-the-input-without-cloning-it',
    triggers: ['fn f() { for (s, ls) in h.clone() { run(); } }'],
    ignores: ['fn f() { for (s, ls) in h { run(); } }'],
  },
];
