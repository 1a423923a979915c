export default [
  {
    note: 'bash/quoting',
    remark: 'quote-the-expansions',
    triggers: ['main $@'],
    ignores: ['main "$@"'],
  },
  {
    note: 'bash/quoting',
    remark: 'keep-data-out-of-the-format',
    triggers: ['printf "$result\\n"'],
    ignores: ['printf -v code \'\\\\%o\' 97; printf "$code"', 'printf \'%s\\n\' "$result"'],
  },
  {
    note: 'bash/quoting',
    remark: 'do-without-eval',
    triggers: ['eval "$1 $2"'],
    ignores: ['"$1" "$2"'],
  },
  {
    note: 'bash/quoting',
    remark: 'check-a-command-before-running-it',
    triggers: ['"$1" "$2"'],
    ignores: ['case $1 in a) "$1" "$2";; esac'],
  },
];
