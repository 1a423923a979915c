export default [
  {
    note: 'bash/functions',
    remark: 'keep-variables-local',
    triggers: ['f() { total=0; }'],
    ignores: ['f() { local total; total=0; }', 'total=0\nf() { total=1; }', 'f() { local -i total=0; total=1; }'],
  },
  {
    note: 'bash/functions',
    remark: 'keep-the-counter-local',
    triggers: ['f() { for ((i = 0; i < 3; i++)); do g; done; }'],
    ignores: [
      'main() { for ((i = 0; i < 3; i++)); do g; done; }',
      'f() { local i; for ((i = 0; i < 3; i++)); do g; done; }',
    ],
  },
  {
    note: 'bash/functions',
    remark: 'let-the-status-be-the-answer',
    triggers: ['even() { echo true; }\n[[ $(even 2) == true ]]'],
    ignores: ['even() { (( $1 % 2 == 0 )); }\n[[ $seen == true ]]'],
  },
  {
    note: 'bash/functions',
    remark: 'send-errors-to-standard-error',
    triggers: ['if f; then echo "Usage: leap.sh <year>"; exit 1; fi'],
    ignores: ['if f; then echo "Usage: leap.sh <year>" >&2; exit 1; fi'],
  },
  {
    note: 'bash/functions',
    remark: 'use-the-dollar-form-of-substitution',
    triggers: ['n=`date`'],
    ignores: ['n=$(date)'],
  },
  {
    note: 'bash/functions',
    remark: 'name-variables-in-lower-case',
    triggers: ['NAME=$1'],
    ignores: ['name=$1'],
  },
  {
    note: 'bash/functions',
    remark: 'remove-the-instructions',
    triggers: ['# *** PLEASE REMOVE THESE COMMENTS BEFORE SUBMITTING YOUR SOLUTION ***\nf'],
    ignores: ['# Prints a greeting.\nf'],
  },
];
