export default [
  {
    note: 'bash/conditionals',
    remark: 'prefer-double-brackets',
    triggers: ['[ "$a" = b ]'],
    ignores: ['[[ $a == b ]]'],
  },
  {
    note: 'bash/conditionals',
    remark: 'choose-with-case',
    triggers: ['if [[ $a == x ]]; then f; elif [[ $a == y ]]; then g; elif [[ $a == z ]]; then h; fi'],
    ignores: ['if [[ $a == x ]]; then f; elif [[ $b == y ]]; then g; elif [[ $a == z ]]; then h; fi'],
  },
  {
    note: 'bash/conditionals',
    remark: 'test-without-a-subshell',
    triggers: ['if (is_leap "$1"); then f; fi'],
    ignores: ['if is_leap "$1"; then f; fi'],
  },
  {
    note: 'bash/conditionals',
    remark: 'look-the-value-up-in-an-array',
    triggers: [
      'case $1 in black) echo 0;; brown) echo 1;; red) echo 2;; orange) echo 3;; yellow) echo 4;; green) echo 5;; esac',
    ],
    ignores: ['case $1 in black) echo 0;; esac'],
  },
];
