export default [
  {
    note: 'rust/scrabble-score',
    remark: 'a-match-is-a-lookup-table',
    triggers: ["fn f() { let values = HashMap::from([('a', 1), ('b', 3)]); }"],
    ignores: ["fn f() { match letter { 'a' | 'e' => 1, _ => 0 } }"],
  },
  {
    note: 'rust/scrabble-score',
    remark: 'mind-the-sharp-s',
    triggers: ['fn f() { word.to_uppercase().chars().map(letter_score).sum() }'],
    ignores: ['fn f() { word.to_ascii_uppercase().chars().map(letter_score).sum() }'],
  },
];
