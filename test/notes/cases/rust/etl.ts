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
    triggers: [
      'fn f() { for (s, ls) in h { for l in ls { m.insert(l, s); } } }',
      'fn f() { h.iter().fold(BTreeMap::new(), |mut map, pair| { map.insert(pair.1, pair.0); map }) }',
    ],
    ignores: ['fn f() { h.iter().flat_map(pairs).collect() }'],
  },
  {
    note: 'rust/etl',
    remark: 'read-the-input-without-cloning-it',
    triggers: ['fn f() { for (s, ls) in h.clone() { run(); } }'],
    ignores: ['fn f() { for (s, ls) in h { run(); } }'],
  },
  {
    note: 'rust/etl',
    remark: 'pairs-collected-into-a-map',
    triggers: ['fn f() { i.flat_map(value) }'],
    ignores: ['fn f() { for (score, letters) in old { add(score, letters); } }'],
  },
];
