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
    triggers: ['int value = 10 * first + second;', 'int value = first * 10 + second;'],
    ignores: ['int value = first + second;'],
  },
  {
    note: 'java/resistor-color-duo',
    remark: 'the-position-as-the-code',
    triggers: ['int code = COLORS.indexOf(color);'],
    ignores: ['int code = CODES.get(color);'],
  },
  {
    note: 'java/resistor-color-duo',
    remark: 'use-the-position-as-the-code',
    triggers: ['int code = CODES.get(color);'],
    ignores: ['int code = COLORS.indexOf(color);'],
  },
];
