export default [
  {
    note: 'bash/bob',
    remark: 'matching-in-bash-itself',
    triggers: ['if [[ $s == *\\? ]]; then echo Sure.; fi'],
    ignores: ['if echo "$1" | grep -q \'?$\'; then echo Sure.; fi'],
  },
  {
    note: 'bash/bob',
    remark: 'match-without-other-programs',
    triggers: ['if echo "$1" | grep -q \'?$\'; then echo Sure.; fi'],
    ignores: ['if [[ $s == *\\? ]]; then echo Sure.; fi'],
  },
  {
    note: 'bash/bob',
    remark: 'answer-in-one-flat-chain',
    triggers: ['if a; then if b; then echo "Calm down"; fi; fi'],
    ignores: ['if [[ $s == *\\? ]]; then echo Sure.; fi'],
  },
];
