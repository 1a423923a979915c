export default [
  {
    note: 'bash/error-handling',
    remark: 'counting-the-arguments',
    triggers: ['(( $# == 1 )) || exit 1', '(( ${#@} == 1 )) || exit 1'],
    ignores: ['[[ -n $1 ]] || exit 1'],
  },
  {
    note: 'bash/error-handling',
    remark: 'count-the-arguments',
    triggers: ['[[ -n $1 ]] || exit 1'],
    ignores: ['(( $# == 1 )) || exit 1'],
  },
  {
    note: 'bash/error-handling',
    remark: 'one-check-covers-both',
    triggers: ['if (( $# == 0 )); then f; elif (( $# > 1 )); then f; fi'],
    ignores: ['(( $# == 1 )) || exit 1'],
  },
];
