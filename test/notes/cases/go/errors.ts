export default [
  {
    note: 'go/errors',
    remark: 'format-the-error-with-fmt-errorf',
    triggers: ['package p\nfunc f() {\nreturn errors.New(fmt.Sprintf("bad square %d", n))\n}'],
    ignores: [
      'package p\nfunc f() {\nreturn fmt.Errorf("bad square %d", n)\n}',
      'func f() {\nreturn fmt.Errorf("no square %d", n)\n}',
    ],
    fixes: [
      [
        'func f() {\nreturn errors.New(fmt.Sprintf("no square %d", n))\n}',
        'func f() {\nreturn fmt.Errorf("no square %d", n)\n}',
      ],
    ],
  },
  {
    note: 'go/errors',
    remark: 'give-the-error-a-message',
    triggers: [
      'package p\nfunc f() {\nreturn 0, errors.New("")\n}',
      'package p\nfunc f() {\nreturn 0, errors.New("error")\n}',
      'func f() {\nfmt.Errorf("")\n}',
      'func f() {\nreturn errors.New("wrong")\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn 0, errors.New("strands differ in length")\n}'],
  },
  {
    note: 'go/errors',
    remark: 'start-messages-in-lower-case',
    triggers: ['func f() {\nreturn errors.New("Lengths differ")\n}'],
    ignores: ['func f() {\nreturn errors.New("DNA strands differ")\n}'],
  },
  {
    note: 'go/errors',
    remark: 'check-the-error-instead-of-discarding-it',
    triggers: ['func f() {\nn, _ := strconv.Atoi(text)\n}', 'func f() {\nn, _ = strconv.Atoi(text)\n}'],
    ignores: [
      'func f() {\nr, _ := utf8.DecodeRuneInString(text)\n}',
      "func digit(c rune) int {\nif c < '0' || c > '9' {\nreturn -1\n}\nn, _ := strconv.Atoi(string(c))\nreturn n\n}",
      'func first(n int) int {\ntext := strconv.Itoa(n)\nd, _ := strconv.Atoi(text[:1])\nreturn d\n}',
    ],
  },
  {
    note: 'go/errors',
    remark: 'return-an-error-instead-of-panicking',
    triggers: ['func f(n int) (int, error) {\npanic("too large")\n}'],
    ignores: ['func f(n int) (int, error) {\npanic("Please implement f")\n}'],
  },
  {
    note: 'go/errors',
    remark: 'compare-errors-with-errors-is',
    ignores: ['func f() {\nreturn err == nil\n}'],
    fixes: [
      [
        'package p\n\nfunc f() bool { return err == ErrStop }',
        'package p\n\nimport "errors"\n\nfunc f() bool { return errors.Is(err, ErrStop) }',
      ],
    ],
  },
  {
    note: 'go/errors',
    remark: 'return-the-zero-value-with-an-error',
    triggers: ['func f() {\nreturn -1, errors.New("too long")\n}'],
    ignores: ['func f() {\nreturn -1, false\n}'],
  },
  {
    note: 'go/errors',
    remark: 'do-not-end-the-callers-program',
    triggers: [
      'func f() {\nlog.Fatal(err)\n}',
      'func f() {\nlog.Fatalf(value)\n}',
      'func f() {\nlog.Fatalln(value)\n}',
      'func f() {\nos.Exit(value)\n}',
    ],
    ignores: ['func main() {\nlog.Fatal(err)\n}'],
  },
];
