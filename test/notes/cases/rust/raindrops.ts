export default [
  {
    note: 'rust/raindrops',
    remark: 'build-the-sound-piece-by-piece',
    triggers: ['fn f() { match (n % 3, n % 5) { (0, 0) => "PlingPlang", _ => "" } }'],
    ignores: ['fn f() { if n % 3 == 0 { sounds.push_str("Pling"); } }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'an-empty-result-means-no-factor',
    triggers: [
      'fn f() { if n % 3 != 0 && n % 5 != 0 && n % 7 != 0 { return n.to_string(); } }',
      'fn f() { flag = true }',
      'fn f() { flag = false }',
    ],
    ignores: ['fn f() { if sounds.is_empty() { return n.to_string(); } }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'turn-the-rules-into-data',
    triggers: ['fn f() { if a { s.push_str("Pling"); } if b { s.push_str("Plang"); } }'],
    ignores: ['fn f() { let rules = [(3, "Pling"), (5, "Plang")]; }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'append-in-place',
    triggers: ['fn f() { s = format!("{s}Pling"); }', 'fn f() { text.push_str(&"Pling".to_string()) }'],
    ignores: ['fn f() { s.push_str("Pling"); }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'one-check-for-each-sound',
    triggers: ['fn f() { s.push_str("Plang"); }', 'fn f() { text += "Plang" }'],
    ignores: ['fn f() { "PlingPlang" }', 'fn f() { match n % 15 { 0 => "PlingPlang", _ => "" } }'],
  },
  {
    note: 'rust/raindrops',
    remark: 'sounds-in-a-table',
    triggers: ['const SOUNDS: [(u32, &str); 3] = [(3, "Pling"), (5, "Plang"), (7, "Plong")];'],
    ignores: ['fn f() { match n % 15 { 0 => "PlingPlang", _ => "" } }'],
  },
];
