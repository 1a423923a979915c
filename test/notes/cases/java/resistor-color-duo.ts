export default [
  {
    note: 'java/resistor-color-duo',
    remark: 'combine-the-digits-with-arithmetic',
    triggers: ['int value = Integer.parseInt(first + "" + second);'],
    ignores: ['int value = 10 * first + second;'],
  },
  {
    note: 'java/resistor-color-duo',
    remark: 'find-the-position-with-indexof',
    triggers: ['void f() { for (int i = 0; i < 10; i++) { if (names[i].equals(c)) { code = i; } } }'],
    ignores: ['int code = COLORS.indexOf(c);'],
  },
  {
    note: 'java/resistor-color-duo',
    remark: 'tens-and-ones',
    triggers: ['int value = 10 * first + second;'],
    ignores: ['int value = first + second;'],
  },
];
