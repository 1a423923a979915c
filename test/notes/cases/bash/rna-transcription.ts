export default [
  {
    note: 'bash/rna-transcription',
    remark: 'a-direct-translation',
    triggers: ['tr GCTA CGAU <<< "$1"', 'case $c in G) r+=C;; esac', 'declare -A pairs'],
    ignores: ['for c in a; do [[ $c == G ]] && r+=C; done'],
  },
  {
    note: 'bash/rna-transcription',
    remark: 'keep-the-pairs-together',
    triggers: ['for c in a; do [[ $c == G ]] && r+=C; done'],
    ignores: ['tr GCTA CGAU <<< "$1"'],
  },
];
