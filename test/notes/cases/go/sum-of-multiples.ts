export default [
  {
    note: 'go/sum-of-multiples',
    remark: 'visit-each-number-once',
    triggers: ['func f() {\nfor _, d := range divisors {\nfor n := 1; n < limit; n++ {\nuse(n % d)\n}\n}\n}'],
    ignores: ['func f() {\nfor n := 1; n < limit; n++ {\nfor _, d := range divisors {\nuse(n % d)\n}\n}\n}'],
  },
];
