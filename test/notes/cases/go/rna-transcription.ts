export default [
  {
    note: 'go/rna-transcription',
    remark: 'Map the runes with strings.Map',
    triggers: ['func f() {\nfor _, r := range dna {\nuse(r)\n}\n}'],
    ignores: ['func f() {\nreturn strings.Map(complement, dna)\n}'],
  },
  {
    note: 'go/rna-transcription',
    remark: 'One rune to another',
    triggers: ['func f() {\nreturn strings.Map(complement, dna)\n}'],
    ignores: ['func f() {\nreturn dna\n}'],
  },
];
