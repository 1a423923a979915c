export default [
  {
    note: 'bash/scrabble-score',
    remark: 'a-case-for-the-letters',
    triggers: ['case $c in [DG]) n=2;; esac'],
    ignores: ['if [[ $c == D ]]; then n=2; fi'],
  },
  {
    note: 'bash/scrabble-score',
    remark: 'a-table-of-the-letters',
    triggers: ['declare -A scores=([A]=1)'],
    ignores: ['if [[ $c == D ]]; then n=2; fi'],
  },
  {
    note: 'bash/scrabble-score',
    remark: 'score-the-letters-with-case',
    triggers: ['if [[ $c == D ]]; then n=2; fi'],
    ignores: ['case $c in [DG]) n=2;; esac', 'declare -A scores=([A]=1)'],
  },
  {
    note: 'bash/scrabble-score',
    remark: 'group-the-letters-in-brackets',
    triggers: ['case $c in A|E|I|O|U) n=1;; esac'],
    ignores: ['case $c in [DG]) n=2;; esac'],
  },
];
