export default [
  {
    note: 'elixir/rna-transcription',
    remark: 'mapping-the-strand',
    triggers: ['Enum.map(dna, &complement/1)'],
    ignores: ['def to_rna([h | t]), do: [complement(h) | to_rna(t)]'],
  },
  {
    note: 'elixir/rna-transcription',
    remark: 'map-the-strand',
    triggers: ['def to_rna([h | t]), do: [complement(h) | to_rna(t)]'],
    ignores: ['Enum.map(dna, &complement/1)'],
  },
];
