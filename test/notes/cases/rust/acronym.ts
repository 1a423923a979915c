export default [
  {
    note: 'rust/acronym',
    remark: 'split-on-several-characters-at-once',
    triggers: ['fn f() { let phrase = phrase.replace(\'-\', " "); }'],
    ignores: ["fn f() { let words = phrase.split([' ', '-']); }"],
  },
  {
    note: 'rust/acronym',
    remark: 'a-word-may-have-no-first-letter',
    triggers: ['fn f() { word.chars().next().unwrap() }'],
    ignores: ['fn f() { word.chars().next() }'],
  },
  {
    note: 'rust/acronym',
    remark: 'upper-casing-can-give-several-characters',
    triggers: ['fn f() { c.to_uppercase().next() }'],
    ignores: ['fn f() { s.to_uppercase() }'],
  },
];
