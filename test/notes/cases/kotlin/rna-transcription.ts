export default [
  {
    note: 'kotlin/rna-transcription',
    remark: 'one-complement-for-each-nucleotide',
    triggers: ['fun f(s: String) = s.map(::complement).joinToString("")', 'fun f(s: String) = buildString { g(s) }'],
    ignores: ["fun f(s: String) = s.replace('G', 'c').replace('C', 'G')"],
  },
  {
    note: 'kotlin/rna-transcription',
    remark: 'map-each-nucleotide',
    triggers: ["fun f(s: String) = s.replace('G', 'c').replace('C', 'G')"],
    ignores: ['fun f(s: String) = s.map(::complement).joinToString("")'],
  },
  {
    note: 'kotlin/rna-transcription',
    remark: 'do-not-hide-an-unknown-nucleotide',
    triggers: ["val c = when (it) {\n'A' -> 'U'\nelse -> ' '\n}"],
    ignores: ['fun f(s: String) = s.map(::complement).joinToString("")'],
  },
];
