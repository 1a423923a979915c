export default [
  {
    note: 'rust/scrabble-score',
    remark: 'a-match-is-a-lookup-table',
    triggers: [
      "fn f() { let values = HashMap::from([('a', 1), ('b', 3)]); }",
      'fn f() { if "DG".contains(c) { 2 } else { 1 } }',
      'fn f() { HashMap::new() }',
    ],
    ignores: ["fn f() { match letter { 'a' | 'e' => 1, _ => 0 } }", "fn f() { match c { 'D' | 'G' => 2, _ => 0 } }"],
  },
  {
    note: 'rust/scrabble-score',
    remark: 'mind-the-sharp-s',
    triggers: ['fn f() { word.to_uppercase().chars().map(letter_score).sum() }'],
    ignores: ['fn f() { word.to_ascii_uppercase().chars().map(letter_score).sum() }'],
  },
  {
    note: 'rust/scrabble-score',
    remark: 'the-scores-in-a-match',
    triggers: ["fn f() { match c { 'D' | 'G' => 2, _ => 0 } }"],
    ignores: ['fn f() { if "DG".contains(c) { 2 } else { 1 } }'],
  },
  {
    note: 'rust/scrabble-score',
    remark: 'score-a-letter-then-a-word',
    triggers: ["fn f() { match c { 'q' | 'z' => total + 10, _ => total } }"],
    ignores: ["fn f() { match c { 'q' | 'z' => 10, _ => 0 } }"],
  },
];
