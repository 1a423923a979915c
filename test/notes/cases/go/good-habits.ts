export default [
  {
    note: 'go/good-habits',
    remark: 'a-strings-builder',
    triggers: [
      'func f() string {\nvar b strings.Builder\nfor _, r := range s {\nb.WriteRune(r)\n}\nreturn b.String()\n}',
      'func f() string {\nb := strings.Builder{}\nfor _, r := range s {\nb.WriteRune(r)\n}\nreturn b.String()\n}',
      'func f() string {\nb := &strings.Builder{}\nfor _, r := range s {\nb.WriteRune(r)\n}\nreturn b.String()\n}',
    ],
    ignores: [
      'func f() string {\nvar b strings.Builder\nb.WriteString(name)\nreturn b.String()\n}',
      'func f() string {\nvar b strings.Builder\nfor range n {\nb.WriteString(" ")\n}\nreturn b.String()\n}',
      'func f() string {\nvar b strings.Builder\nfor _, r := range s {\nb.WriteRune(r)\n}\nreturn s\n}',
      'func f() {\nvar b string\n}',
    ],
  },
  {
    note: 'go/good-habits',
    remark: 'errors-first',
    triggers: ['func f(n int) (int, error) {\nif n < 0 {\nreturn 0, errors.New("negative")\n}\nreturn n, nil\n}'],
    ignores: ['func f(n int) (int, error) {\nreturn n, nil\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'a-table-at-package-level',
    triggers: ['var sizes = map[string]int{"s": 1}'],
    ignores: ['func f() {\nsizes := map[string]int{"s": 1}\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'a-pattern-compiled-once',
    triggers: ['var word = regexp.MustCompile(`\\w+`)'],
    ignores: ['func f() {\nword := regexp.MustCompile(`\\w+`)\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'several-values-to-a-case',
    triggers: ['func f() {\nswitch k {\ncase 1, 2:\na()\n}\n}'],
    ignores: ['func f() {\nswitch k {\ncase 1:\na()\n}\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'the-unicode-package',
    triggers: ['func f() {\nok := unicode.IsLetter(r)\n}'],
    ignores: ["func f() {\nok := r >= 'a'\n}"],
  },
  {
    note: 'go/good-habits',
    remark: 'comma-ok',
    triggers: ['func f() {\nn, ok := counts[key]\n}'],
    ignores: ['func f() {\nn := counts[key]\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'named-constants',
    triggers: ['const boardSize = 64'],
    ignores: ['const testVersion = 2'],
  },
  {
    note: 'go/good-habits',
    remark: 'a-condition-as-the-result',
    triggers: ['func f() {\nreturn a && !b\n}'],
    ignores: ['func f() {\nreturn a\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'a-small-helper',
    triggers: ["func isVowel(r rune) bool {\nreturn r == 'a'\n}"],
    ignores: ['func Score() int {\nreturn 1\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'looping-with-range',
    triggers: ['func f() {\nfor _, x := range xs {\nuse(x)\n}\n}'],
    ignores: ['func f() {\nfor i := 0; i < n; i++ {\nuse(i)\n}\n}'],
  },
  {
    note: 'go/good-habits',
    remark: 'special-cases-that-return-early',
    triggers: ['func f(n int) int {\nif n < 0 {\nreturn 0\n}\nreturn n\n}'],
    ignores: ['func f(n int) int { return n }'],
  },
  {
    note: 'go/good-habits',
    remark: 'a-format-string',
    triggers: ['func f() {\nreturn fmt.Sprintf("%s (%d)", name, n)\n}'],
    ignores: ['func f() {\nreturn name\n}'],
  },
];
