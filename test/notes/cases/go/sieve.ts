export default [
  {
    note: 'go/sieve',
    remark: 'mark-multiples-instead-of-dividing',
    triggers: ['func f() {\nif n%p == 0 {\nskip()\n}\n}'],
    ignores: ['func f() {\nmarked[m] = true\n}'],
  },
  {
    note: 'go/sieve',
    remark: 'start-at-the-square',
    triggers: ['func f() {\nfor m := 2 * p; m <= n; m += p {\nmark(m)\n}\n}'],
    ignores: ['func f() {\nfor m := p * p; m <= n; m += p {\nmark(m)\n}\n}'],
  },
  {
    note: 'go/sieve',
    remark: 'a-slice-is-enough-for-the-marks',
    triggers: ['func f() {\nmarked := map[int]bool{}\n}'],
    ignores: ['func f() {\nmarked := make([]bool, n+1)\n}'],
  },
];
