export default [
  {
    note: 'go/largest-series-product',
    remark: 'convert-the-digits-once',
    triggers: ['func f() {\nfor i := range s {\nfor j := range n {\nd, err := strconv.Atoi(s[j : j+1])\n}\n}\n}'],
    ignores: ['func f() {\nfor i := range s {\nd, err := strconv.Atoi(s[i : i+1])\n}\n}'],
  },
];
