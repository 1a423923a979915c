export default [
  {
    note: 'bash/reverse-string',
    remark: 'reversing-in-bash-itself',
    triggers: ['for ((i = ${#1} - 1; i >= 0; i--)); do r+=${1:i:1}; done'],
    ignores: ['rev <<< "$1"'],
  },
  {
    note: 'bash/reverse-string',
    remark: 'try-it-without-rev',
    triggers: ['rev <<< "$1"'],
    ignores: ['for ((i = ${#1} - 1; i >= 0; i--)); do r+=${1:i:1}; done'],
  },
  {
    note: 'bash/reverse-string',
    remark: 'start-at-the-last-character',
    triggers: ['for ((i=${#1}; i>=0; i--)); do r+=${1:i:1}; done'],
    ignores: ['for ((i = ${#1} - 1; i >= 0; i--)); do r+=${1:i:1}; done'],
  },
];
