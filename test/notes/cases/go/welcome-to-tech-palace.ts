export default [
  {
    note: 'go/welcome-to-tech-palace',
    remark: 'make-the-border-once',
    triggers: ['func f() string { return strings.Repeat("*", n) + m + strings.Repeat("*", n) }'],
    ignores: ['func f() string { return stars + m + stars }'],
  },
  {
    note: 'go/welcome-to-tech-palace',
    remark: 'trim-with-trimspace',
    triggers: ['func f() {\nreturn strings.Trim(s, " \\n")\n}'],
    ignores: ['func f() {\nreturn strings.Trim(s, "* \\n")\n}'],
  },
  {
    note: 'go/welcome-to-tech-palace',
    remark: 'stars-by-repeat',
    triggers: ['func f() {\nstars := strings.Repeat("*", n)\n}'],
    ignores: ['func f() {\nstars := "***"\n}'],
  },
];
