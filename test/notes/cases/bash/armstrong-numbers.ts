export default [
  {
    note: 'bash/armstrong-numbers',
    remark: 'powers-in-bash-itself',
    triggers: ['(( sum += digit ** count ))'],
    ignores: ['p=$(bc <<< "$d ^ $n")'],
  },
  {
    note: 'bash/armstrong-numbers',
    remark: 'raise-with-two-stars',
    triggers: ['p=$(bc <<< "$d ^ $n")'],
    ignores: ['(( sum += digit ** count ))'],
  },
];
