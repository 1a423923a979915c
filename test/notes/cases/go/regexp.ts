export default [
  {
    note: 'go/regexp',
    remark: 'compile-the-pattern-once',
    triggers: [
      'func f() {\nok, _ := regexp.MatchString("[a-z]", s)\n}',
      'package p\nfunc f() {\nre := regexp.MustCompile(`[a-z]+`)\n}',
      'package p\nfunc f() {\nre := regexp.MustCompile("[a-z]+")\n}',
      'func f() {\nre, err := regexp.Compile("[a-z]")\n}',
    ],
    ignores: [
      'package p\nvar word = regexp.MustCompile(`[a-z]+`)',
      'package p\nfunc f() {\nre := regexp.MustCompile(pattern)\n}',
      'package p\nfunc f() {\nre := regexp.MustCompile("^" + prefix)\n}',
      'var letter = regexp.MustCompile("[a-z]")',
    ],
  },
  {
    note: 'go/regexp',
    remark: 'use-mustcompile-for-a-fixed-pattern',
    triggers: ['package p\nfunc f() {\nre, _ := regexp.Compile(`[a-z]+`)\n}'],
    ignores: ['package p\nfunc f() {\nre, err := regexp.Compile(pattern)\n}'],
  },
  {
    note: 'go/regexp',
    remark: 'write-the-pattern-in-backquotes',
    triggers: ['var re = regexp.MustCompile("\\\\d+")'],
    ignores: ['var re = regexp.MustCompile(`\\d+`)'],
  },
  {
    note: 'go/regexp',
    remark: 'a-bar-in-a-character-class-is-a-bar',
    triggers: ['var re = regexp.MustCompile("<[~|*|=]*>")'],
    ignores: ['var re = regexp.MustCompile("<[~*=]*>")'],
  },
];
