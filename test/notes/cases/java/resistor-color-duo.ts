export default [
  {
    note: 'java/resistor-color-duo',
    remark: 'Combine the digits with arithmetic',
    triggers: ['int value = Integer.parseInt(first + "" + second);'],
    ignores: ['int value = 10 * first + second;'],
  },
  {
    note: 'java/resistor-color-duo',
    remark: 'Find the position with indexOf',
    triggers: ['void f() { for (int i = 0; i < 10; i++) { if (names[i].equals(c)) { code = i; } } }'],
    ignores: ['int code = COLORS.indexOf(c);'],
  },
  {
    note: 'java/resistor-color-duo',
    remark: 'Tens and ones',
    triggers: ['int value = 10 * first + second;'],
    ignores: ['int value = first + second;'],
  },
];
