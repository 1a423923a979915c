export default [
  {
    note: 'go/raindrops',
    remark: 'convert-the-number-with-strconv-itoa',
    triggers: [
      'package p\nfunc f() {\nreturn fmt.Sprintf("%d", number)\n}',
      'package p\nfunc f() {\nreturn fmt.Sprintf("%v", number)\n}',
    ],
    ignores: [
      'package p\nfunc f() {\nreturn strconv.Itoa(number)\n}',
      'package p\nfunc f() {\nreturn fmt.Sprintf("%d drops", number)\n}',
      'func f() {\nreturn strconv.Itoa(n)\n}',
    ],
    fixes: [
      [
        'package p\n\nimport "fmt"\n\nfunc f(n int) string { return fmt.Sprintf("%d", n) }',
        'package p\n\nimport "strconv"\n\nfunc f(n int) string { return strconv.Itoa(n) }',
      ],
      [
        'package p\nfunc f() {\nreturn fmt.Sprintf("%v", number)\n}',
        'package p\n\nimport "strconv"\nfunc f() {\nreturn strconv.Itoa(number)\n}',
      ],
      ['func f() {\nfmt.Sprint(number)\n}', 'import "strconv"\n\nfunc f() {\nstrconv.Itoa(number)\n}'],
    ],
  },
  {
    note: 'go/raindrops',
    remark: 'add-one-sound-at-a-time',
    triggers: [
      'package p\nfunc f() {\nif n%3 == 0 && n%5 == 0 {\nreturn "PlingPlang"\n}\n}',
      'package p\nfunc f() {\nswitch {\ncase n%15 == 0:\nreturn "PlingPlang"\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif n%3 == 0 {\nsounds += "Pling"\n}\n}'],
  },
  {
    note: 'go/raindrops',
    remark: 'a-map-has-no-order',
    triggers: ['func f() {\nsounds := map[int]string{3: "Pling"}\nfor k, v := range sounds {\nuse(k, v)\n}\n}'],
    ignores: ['func f() {\nsounds := map[int]string{3: "Pling"}\nfor _, k := range keys {\nuse(sounds[k])\n}\n}'],
  },
  {
    note: 'go/raindrops',
    remark: 'plain-is-enough-here',
    triggers: ['func f() {\nvar b strings.Builder\n}', 'func f() {\nbytes.Buffer\n}'],
    ignores: ['func f() {\nvar s string\n}'],
  },
  {
    note: 'go/raindrops',
    remark: 'an-empty-result-means-no-sound',
    triggers: [
      'func f() {\nif n%3 == 0 {\nfound = true\n}\n}',
      'func f() {\nnumber%3 != 0 && number%5 != 0 && number%7 != 0\n}',
      'func f() {\n!(a || b || c)\n}',
    ],
    ignores: ['func f() {\nif sounds == "" {\nreturn digits\n}\n}'],
  },
  {
    note: 'go/raindrops',
    remark: 'one-check-for-each-sound',
    triggers: ['func f() {\nsounds += "Plang"\n}'],
    ignores: ['func f() {\nreturn "PlingPlang"\n}', 'func f() {\nif n%15 == 0 { return "PlingPlang" }\n}'],
  },
  {
    note: 'go/raindrops',
    remark: 'sounds-in-a-table',
    triggers: ['var sounds = []drop{{3, "Pling"}, {7, "Plong"}}'],
    ignores: ['func f() {\nif n%15 == 0 { return "PlingPlang" }\n}'],
  },
];
