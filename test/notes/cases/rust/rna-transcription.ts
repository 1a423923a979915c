export default [
  {
    note: 'rust/rna-transcription',
    remark: 'transcription-cannot-fail',
    triggers: ['fn f() { Rna::new(&transcribed).unwrap() }', 'fn f() { RNA::new(s).unwrap() }'],
    ignores: ['fn f() { Rna(transcribed) }'],
  },
  {
    note: 'rust/rna-transcription',
    remark: 'keep-the-field-private',
    triggers: ['pub struct Dna(pub String);', 'pub struct Dna { pub strand: String, }'],
    ignores: ['pub struct Dna { strand: String }'],
  },
  {
    note: 'rust/rna-transcription',
    remark: 'share-the-validation',
    triggers: ['fn new() { s.chars().position(bad) }\nfn new() { s.chars().position(bad) }'],
    ignores: ['fn new() { check(s) }\nfn new() { check(s) }'],
  },
];
