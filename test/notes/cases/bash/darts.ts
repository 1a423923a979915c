export default [
  {
    note: 'bash/darts',
    remark: 'leaving-the-fractions-to-a-calculator',
    triggers: ['bc <<< "$x^2 + $y^2"'],
    ignores: ['a=$(bc <<< "$x^2"); b=$(bc <<< "$y^2"); c=$(bc <<< "$a+$b")'],
  },
  {
    note: 'bash/darts',
    remark: 'call-the-calculator-once',
    triggers: ['a=$(bc <<< "$x^2"); b=$(bc <<< "$y^2"); c=$(bc <<< "$a+$b")'],
    ignores: ['bc <<< "$x^2 + $y^2"'],
  },
];
