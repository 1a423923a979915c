export default [
  {
    note: 'go/pythagorean-triplet',
    remark: 'work-out-the-third-side',
    triggers: ['func f() {\nfor a := range n {\nfor b := range n {\nfor c := range n {\ntry(a, b, c)\n}\n}\n}\n}'],
    ignores: ['func f() {\nfor a := range n {\nfor b := range n {\ntry(a, b, n-a-b)\n}\n}\n}'],
  },
  {
    note: 'go/pythagorean-triplet',
    remark: 'use-the-sum-to-narrow-the-search',
    triggers: ['func Sum(p int) {\nall := Range(1, p)\n}'],
    ignores: ['func Sum(p int) {\nc := p - a - b\n}'],
  },
];
