export default [
  {
    note: 'bash/two-fer',
    remark: 'a-default-in-the-expansion',
    triggers: ['echo "One for ${1:-you}, one for me."'],
    ignores: ['if [[ -z $1 ]]; then echo "One for you"; else echo "One for $1"; fi'],
  },
  {
    note: 'bash/two-fer',
    remark: 'let-the-expansion-supply-the-default',
    triggers: ['if [[ -z $1 ]]; then echo "One for you"; else echo "One for $1"; fi'],
    ignores: ['echo "One for ${1:-you}, one for me."'],
  },
];
