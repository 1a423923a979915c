export default [
  {
    note: 'bash/pangram',
    remark: 'asking-for-each-letter',
    triggers: ['for c in {a..z}; do [[ $s == *$c* ]] || exit; done', 'declare -A seen'],
    ignores: ['n=$(grep -o . <<< "$1" | sort -u | wc -l)'],
  },
  {
    note: 'bash/pangram',
    remark: 'ask-for-each-letter',
    triggers: ['n=$(grep -o . <<< "$1" | sort -u | wc -l)'],
    ignores: ['for c in {a..z}; do [[ $s == *$c* ]] || exit; done'],
  },
];
