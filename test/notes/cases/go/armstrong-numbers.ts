export default [
  {
    note: 'go/armstrong-numbers',
    remark: 'take-the-digits-with-and',
    triggers: ['func f() {\nd, _ := strconv.Atoi(string(c))\n}'],
    ignores: ['func f() {\nd := n % 10\n}'],
  },
];
