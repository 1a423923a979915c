export default [
  {
    note: 'bash/acronym',
    remark: 'first-letters-by-expansion',
    triggers: ['out+=${word:0:1}'],
    ignores: ['sed \'s/\\(.\\)[a-z]*/\\1/g\' <<< "$1"'],
  },
  {
    note: 'bash/acronym',
    remark: 'take-the-first-letters-in-bash',
    triggers: ['sed \'s/\\(.\\)[a-z]*/\\1/g\' <<< "$1"'],
    ignores: ['out+=${word:0:1}'],
  },
  {
    note: 'bash/acronym',
    remark: 'split-the-words-with-read',
    triggers: ['for word in $1; do f; done'],
    ignores: ['out+=${word:0:1}'],
  },
];
