export default [
  {
    note: 'bash/luhn',
    remark: 'stripping-by-expansion',
    triggers: ['digits=${1// /}'],
    ignores: ['s=$(echo "$1" | tr -d \' \')'],
  },
  {
    note: 'bash/luhn',
    remark: 'check-the-digits-once',
    triggers: ['for c in a; do [[ $c =~ [0-9] ]] || exit; done'],
    ignores: ['digits=${1// /}'],
  },
];
