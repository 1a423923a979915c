export default [
  {
    note: 'go/bob',
    remark: 'find-the-question-mark-with-hassuffix',
    triggers: [
      "package p\nfunc f() {\nreturn remark[len(remark)-1] == '?'\n}",
      'package p\nfunc f() {\nreturn remark[len(remark)-1:] == "?"\n}',
    ],
    ignores: ['package p\nfunc f() {\nreturn strings.HasSuffix(remark, "?")\n}'],
  },
  {
    note: 'go/bob',
    remark: 'trim-with-trimspace',
    triggers: ['package p\nfunc f() {\nremark = strings.Trim(remark, " \\t\\n\\r")\n}'],
    ignores: ['package p\nfunc f() {\nremark = strings.TrimSpace(remark)\n}'],
  },
  {
    note: 'go/bob',
    remark: 'list-the-replies-in-a-switch',
    triggers: ['func Hey() {\nif a {\n}\nif b {\n}\nif c {\n}\nif d {\n}\n}'],
    ignores: ['func Hey() {\nswitch {\ncase a:\n}\n}'],
  },
  {
    note: 'go/bob',
    remark: 'detect-letters-without-a-regular-expression',
    triggers: ['func f() {\nok, _ := regexp.MatchString("[A-Z]", s)\n}'],
    ignores: ['func f() {\nok := strings.ContainsFunc(s, unicode.IsLetter)\n}'],
  },
  {
    note: 'go/bob',
    remark: 'ask-each-question-once',
    triggers: ['func Hey() {\nuse(isYell(s) && q)\nuse(isYell(s))\n}'],
    ignores: ['func Hey() {\nyell := isYell(s)\nuse(yell)\n}'],
  },
  {
    note: 'go/bob',
    remark: 'trimming-first',
    triggers: ['func f() {\ns = strings.TrimSpace(s)\n}'],
    ignores: ['func f() {\ns = strings.ToUpper(s)\n}'],
  },
];
