export default [
  {
    note: 'java/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ['class A { String[] a = {"violet"}; String[] b = {"violet"}; }'],
    ignores: ['class A { String[] a = {"violet"}; }'],
  },
  {
    note: 'java/resistor-color',
    remark: 'find-the-position-with-indexof',
    triggers: ['int colorCode(String c) { for (int i = 0; i < 10; i++) { check(i); } return -1; }'],
    ignores: ['int colorCode(String c) { return COLORS.indexOf(c); }'],
  },
  {
    note: 'java/resistor-color',
    remark: 'the-position-is-the-code',
    triggers: ['int code = COLORS.indexOf(color);'],
    ignores: ['int code = CODES.get(color);'],
  },
  {
    note: 'java/resistor-color',
    remark: 'use-the-position-as-the-code',
    triggers: ['int colorCode(String color) { return CODES.get(color); }'],
    ignores: ['int colorCode(String color) { return COLORS.indexOf(color); }'],
  },
];
