export default [
  {
    note: 'bash/grains',
    remark: 'a-power-of-two',
    triggers: ['bc <<< "2 ^ ($1 - 1)"'],
    ignores: ['for ((i = 1; i < n; i++)); do g=$((g * 2)); done'],
  },
  {
    note: 'bash/grains',
    remark: 'do-without-the-loop',
    triggers: ['for ((i = 1; i < n; i++)); do g=$((g * 2)); done'],
    ignores: ['bc <<< "2 ^ ($1 - 1)"'],
  },
];
