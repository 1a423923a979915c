export default [
  {
    note: 'bash/leap',
    remark: 'the-rule-in-one-condition',
    triggers: ['(( y % 4 == 0 && (y % 100 != 0 || y % 400 == 0) ))'],
    ignores: ['if (( y % 400 == 0 )); then echo true; elif (( y % 100 == 0 )); then echo false; fi'],
  },
  {
    note: 'bash/leap',
    remark: 'say-the-rule-in-one-condition',
    triggers: ['if (( y % 400 == 0 )); then echo true; elif (( y % 100 == 0 )); then echo false; fi'],
    ignores: ['(( y % 4 == 0 && (y % 100 != 0 || y % 400 == 0) ))'],
  },
];
