export default [
  {
    note: 'rust/acronym',
    remark: 'split-on-several-characters-at-once',
    triggers: ['fn f() { let phrase = phrase.replace(\'-\', " "); }', 'fn f() { text.replace("-", " ") }'],
    ignores: ["fn f() { let words = phrase.split([' ', '-']); }"],
  },
  {
    note: 'rust/acronym',
    remark: 'a-word-may-have-no-first-letter',
    triggers: ['fn f() { word.chars().next().unwrap() }', 'fn f() { w.chars().nth(0).unwrap() }'],
    ignores: ['fn f() { word.chars().next() }'],
  },
  {
    note: 'rust/acronym',
    remark: 'upper-casing-can-give-several-characters',
    triggers: ['fn f() { c.to_uppercase().next() }', 'fn f() { is_valid.to_uppercase().nth(0) }'],
    ignores: ['fn f() { s.to_uppercase() }'],
  },
  {
    note: 'rust/acronym',
    remark: 'words-then-initials',
    triggers: ["fn f() { phrase.split([' ', '-']) }"],
    ignores: ["fn f() { for c in phrase.chars() { if starts_word { result.push(c); } starts_word = c == ' '; } }"],
  },
  {
    note: 'rust/acronym',
    remark: 'each-letter-with-its-neighbour',
    triggers: ['fn f() { chars.windows(2) }'],
    ignores: ["fn f() { for c in phrase.chars() { if starts_word { result.push(c); } starts_word = c == ' '; } }"],
  },
  {
    note: 'rust/acronym',
    remark: 'split-into-words-first',
    triggers: ["fn f() { for c in phrase.chars() { if starts_word { result.push(c); } starts_word = c == ' '; } }"],
    ignores: ["fn f() { phrase.split([' ', '-']) }"],
  },
];
