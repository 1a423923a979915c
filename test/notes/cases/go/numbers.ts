export default [
  {
    note: 'go/numbers',
    remark: 'square-by-multiplying',
    triggers: ['func f() {\nd := math.Pow(x, 2)\n}', 'func f() {\nmath.Pow(item, 2.0)\n}'],
    ignores: ['func f() {\nd := math.Pow(x, y)\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'keep-integer-powers-in-integers',
    triggers: [
      'func f() {\nn := int(math.Pow(float64(d), float64(k)))\n}',
      'func f() {\nsum += math.Pow(float64(digit), count)\n}',
    ],
    ignores: ['func f() {\nx := math.Pow(a, b)\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'stop-at-the-square-root',
    triggers: [
      'func f() {\nfor d := 2; d < n; d++ {\nif n%d == 0 {\nreturn false\n}\n}\n}',
      'func f() {\nfor table := from; table <= number/2; table++ { if number%table == 0 { return false } }\n}',
      'func f() {\nfor table := from; table < number; table += 2 { if number%table == 0 { return false } }\n}',
      'func f() {\nfor table := from; table < number; table++ { if number%table == 0 && value { return false } }\n}',
      'func f() {\nfor _, p := range primes {\nif n%p == 0 {\nreturn false\n}\n}\n}',
    ],
    ignores: ['func f() {\nfor d := 2; d*d <= n; d++ {\nif n%d == 0 {\nreturn false\n}\n}\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'write-the-character-not-its-code',
    triggers: [
      'func f(s string) byte { return s[0] - 48 }',
      'func f(r rune) rune { return r - 65 }',
      'func f(r rune) rune { return r - 97 }',
      'func f(r rune) rune { return r + 97 }',
      'func f(r rune) bool { return r >= 97 }',
      'func f(r rune) bool { return r >= 65 && r <= 90 }',
      'func f(r rune) bool { return r <= 122 }',
      'func f(r rune) bool { return r <= 57 }',
      'func f(r rune) bool { return r > 96 }',
    ],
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
  {
    note: 'go/numbers',
    remark: 'integer-division-already-rounds-down',
    triggers: ['func f() {\nhalf := int(math.Floor(float64(n) / 2))\n}'],
    ignores: ['func f() {\nhalf := n / 2\n}'],
  },
  {
    note: 'go/numbers',
    remark: 'count-digits-without-a-logarithm',
    triggers: ['func f() {\nmath.Log10(float64(n))\n}'],
    ignores: ['func f() {\ncount := len(strconv.Itoa(n))\n}'],
  },
];
