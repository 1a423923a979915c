export default [
  {
    note: 'go/strings',
    remark: 'say-replaceall',
    triggers: ['package p\nfunc f() {\nid = strings.Replace(id, " ", "", -1)\n}'],
    ignores: [
      'package p\nfunc f() {\nid = strings.Replace(id, " ", "", 1)\n}',
      'package p\nfunc f() {\nid = strings.ReplaceAll(id, " ", "")\n}',
      'func f() {\ns = strings.Replace(s, " ", "", 1)\n}',
    ],
    fixes: [
      ['func f() {\ns = strings.Replace(s, " ", "", -1)\n}', 'func f() {\ns = strings.ReplaceAll(s, " ", "")\n}'],
    ],
  },
  {
    note: 'go/strings',
    remark: 'compare-without-case-using-equalfold',
    triggers: [
      'package p\nfunc f() {\nsame := strings.ToLower(a) == strings.ToLower(b)\n}',
      'package p\nfunc f() {\nother := strings.ToLower(a) != strings.ToLower(b)\n}',
    ],
    ignores: [
      'package p\nfunc f() {\nyelling := strings.ToUpper(a) == a\n}',
      'func f() {\nsame := strings.ToLower(a) == a\n}',
    ],
    fixes: [
      [
        'func f() {\nsame := strings.ToLower(a) == strings.ToLower(b)\n}',
        'func f() {\nsame := strings.EqualFold(a, b)\n}',
      ],
      [
        'package p\nfunc f() {\nother := strings.ToLower(a) != strings.ToLower(b)\n}',
        'package p\nfunc f() {\nother := !strings.EqualFold(a, b)\n}',
      ],
      [
        'func f() {\nstrings.ToUpper(first) == strings.ToUpper(second)\n}',
        'func f() {\nstrings.EqualFold(first, second)\n}',
      ],
    ],
  },
  {
    note: 'go/strings',
    remark: 'print-straight-into-the-builder',
    triggers: ['package p\nfunc f() {\nb.WriteString(fmt.Sprintf("%d bottles", n))\n}'],
    ignores: ['package p\nfunc f() {\nfmt.Fprintf(&b, "%d bottles", n)\n}'],
  },
  {
    note: 'go/strings',
    remark: 'collect-the-pieces-in-a-strings-builder',
    triggers: [
      'func f() {\nout := ""\nfor _, r := range s {\nout += string(r)\n}\n}',
      'func f() {\nvar out string\nfor _, w := range ws {\nout = out + w\n}\n}',
    ],
    ignores: ['func f() {\nsum := 0\nfor _, n := range ns {\nsum += n\n}\n}'],
  },
  {
    note: 'go/strings',
    remark: 'range-over-the-string-itself',
    ignores: ['func f() {\nfor i, r := range []rune(s) {\nuse(i, r)\n}\n}'],
    fixes: [
      [
        'func f() {\nfor _, r := range []rune(s) {\n\tuse(r)\n}\n}',
        'func f() {\nfor _, r := range s {\n\tuse(r)\n}\n}',
      ],
    ],
  },
  {
    note: 'go/strings',
    remark: 'go-through-runes-without-splitting',
    triggers: ['func f() {\nletters := strings.Split(word, "")\n}'],
    ignores: ['func f() {\nwords := strings.Split(line, " ")\n}'],
  },
  {
    note: 'go/strings',
    remark: 'compare-runes-with-runes',
    triggers: ['func f() {\nif string(r) == "-" {\nskip()\n}\n}', 'func f() {\nif string(r) != "-" { keep() }\n}'],
    ignores: ['func f() {\nif string(word) == "no" {\nskip()\n}\n}'],
  },
  {
    note: 'go/strings',
    remark: 'replace-several-things-in-one-pass',
    triggers: [
      'func f() {\ns = strings.ReplaceAll(s, "a", "")\ns = strings.ReplaceAll(s, "b", "")\ns = strings.ReplaceAll(s, "c", "")\n}',
      'func f() {\nstrings.ReplaceAll(strings.ReplaceAll(strings.ReplaceAll(value), value), value)\n}',
    ],
    ignores: ['func f() {\ns = strings.ReplaceAll(s, "a", "")\n}'],
  },
  {
    note: 'go/strings',
    remark: 'change-the-case-once',
    triggers: ['func f(s string) {\nfor _, w := range ws {\nuse(strings.ToLower(s), w)\n}\n}'],
    ignores: ['func f(ws []string) {\nfor _, w := range ws {\nuse(strings.ToLower(w))\n}\n}'],
  },
  {
    note: 'go/strings',
    remark: 'repeat-with-strings-repeat',
    triggers: ["func f() {\nfor range n {\nb.WriteRune(' ')\n}\n}"],
    ignores: ['func f() {\nfor i := 0; i < n; i++ {\nline += words[i]\n}\n}'],
    fixes: [
      [
        'package p\n\nfunc f() {\n\tfor i := 0; i < n; i++ {\n\t\tline += "*"\n\t}\n}',
        'package p\n\nimport "strings"\n\nfunc f() {\n\tline += strings.Repeat("*", n)\n}',
      ],
    ],
  },
  {
    note: 'go/strings',
    remark: 'sprintf-has-nothing-to-format-here',
    triggers: ['func f() {\nfmt.Sprintf("%s", value)\n}'],
    ignores: ['func f() {\nreturn fmt.Sprintf("hello %s", name)\n}'],
    fixes: [['func f() {\nreturn fmt.Sprintf("hello")\n}', 'func f() {\nreturn "hello"\n}']],
  },
  {
    note: 'go/strings',
    remark: 'convert-an-int-with-strconv-itoa',
    triggers: ['func f() {\ns := strconv.FormatInt(int64(n), 10)\n}'],
    ignores: ['func f() {\ns := strconv.FormatInt(int64(n), 2)\n}'],
  },
  {
    note: 'go/strings',
    remark: 'get-a-digits-value-by-subtraction',
    triggers: ['func f() {\nfor _, c := range s {\nd, err := strconv.Atoi(string(c))\n}\n}'],
    ignores: ['func f() {\nn, err := strconv.Atoi(string(buffer))\n}'],
  },
  {
    note: 'go/strings',
    remark: 'convert-to-runes-once',
    triggers: ['func f() {\nfor i := range n { use([]rune(a)[i]) }\n}'],
    ignores: ['func f() {\nfor _, word := range words { use([]rune(word)[0]) }\n}'],
  },
  {
    note: 'go/strings',
    remark: 'split-on-whitespace-with-fields',
    triggers: ['func f() {\ncols := strings.Split(strings.TrimSpace(row), " ")\n}'],
    ignores: ['func f() {\ncols := strings.Fields(row)\n}'],
  },
  {
    note: 'go/strings',
    remark: 'parse-an-int-with-atoi',
    triggers: ['func f() {\nn, err := strconv.ParseInt(text, 10, 32)\nuse(int(n), err)\n}'],
    ignores: ['func f() {\nn, err := strconv.Atoi(text)\n}'],
  },
  {
    note: 'go/strings',
    remark: 'convert-a-rune-with-string',
    triggers: ['func f() {\ntext := fmt.Sprintf("%c", r)\n}'],
    ignores: ['func f() {\ntext := string(r)\n}'],
  },
  {
    note: 'go/strings',
    remark: 'a-builder-is-made-for-strings',
    triggers: ['func f() {\nvar b bytes.Buffer\nreturn b.String()\n}'],
    ignores: ['func f() {\nvar b strings.Builder\nreturn b.String()\n}'],
  },
];
