export default [
  {
    note: 'go/numbers',
    remark: 'square-by-multiplying',
    triggers: ['func f() {\nd := math.Pow(x, 2)\n}'],
    ignores: ['func f() {\nd := math.Pow(x, y)\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'keep-integer-powers-in-integers',
    triggers: ['func f() {\nn := int(math.Pow(float64(d), float64(k)))\n}'],
    ignores: ['func f() {\nx := math.Pow(a, b)\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'stop-at-the-square-root',
    triggers: ['func f() {\nfor d := 2; d < n; d++ {\nif n%d == 0 {\nreturn false\n}\n}\n}'],
    ignores: ['func f() {\nfor d := 2; d*d <= n; d++ {\nif n%d == 0 {\nreturn false\n}\n}\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'write-the-character-not-its-code',
    triggers: ['func f(s string) byte { return s[0] - 48 }'],
    ignores: ["func f(s string) byte { return s[0] - '0' }"],
  },
  {
    note: 'go/numbers',
    remark: 'convert-before-you-divide',
    triggers: ['func f() {\nrate := float64(count / 60)\n}'],
    ignores: ['func f() {\nrate := float64(count) / 60\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'do-not-seed-on-every-call',
    triggers: ['func roll() int {\nrand.Seed(time.Now().UnixNano())\nreturn rand.Intn(6)\n}'],
    ignores: ['func roll() int { return rand.Intn(6) }'],
  },
];
