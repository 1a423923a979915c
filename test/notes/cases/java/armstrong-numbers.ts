export default [
  {
    note: 'java/armstrong-numbers',
    remark: 'work-out-the-exponent-once',
    triggers: ['double p = Math.pow(digit, text.length());'],
    ignores: ['double p = Math.pow(digit, power);'],
  },
  {
    note: 'java/armstrong-numbers',
    remark: 'make-the-conversion-from-double-visible',
    triggers: ['void f() { int sum = 0; sum += Math.pow(d, n); }'],
    ignores: ['void f() { int sum = 0; sum += (int) Math.pow(d, n); }'],
  },
  {
    note: 'java/armstrong-numbers',
    remark: 'take-the-digits-with-arithmetic',
    triggers: ['String text = String.valueOf(number);'],
    ignores: ['int digit = number % 10;'],
  },
];
