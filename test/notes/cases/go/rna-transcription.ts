export default [
  {
    note: 'go/rna-transcription',
    remark: 'map-the-runes-with-strings-map',
    triggers: ['func f() {\nfor _, r := range dna {\nuse(r)\n}\n}'],
    ignores: ['func f() {\nreturn strings.Map(complement, dna)\n}'],
  },
  {
    note: 'go/rna-transcription',
    remark: 'one-rune-to-another',
    triggers: ['func f() {\nreturn strings.Map(complement, dna)\n}', 'func f() {\nstrings.NewReplacer(value)\n}'],
    ignores: ['func f() {\nreturn dna\n}'],
  },
];
