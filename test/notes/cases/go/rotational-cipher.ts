export default [
  {
    note: 'go/rotational-cipher',
    remark: 'one-rule-for-both-cases',
    triggers: ["func f() {\na = (r-'a'+k)%26 + 'a'\na = (r-'A'+k)%26 + 'A'\n}"],
    ignores: ['func f() rune { return base + (r-base+k)%26 }'],
  },
  {
    note: 'go/rotational-cipher',
    remark: 'let-strings-map-do-the-loop',
    triggers: ['func f() {\nfor _, r := range s {\nuse(r)\n}\n}'],
    ignores: ['func f() {\nreturn strings.Map(rotate, s)\n}'],
  },
];
