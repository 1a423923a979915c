export default [
  {
    note: 'go/scrabble-score',
    remark: 'build-the-table-once',
    triggers: [
      "package p\nfunc f() {\nvalues := map[rune]int{'A': 1, 'B': 3}\n}",
      'package p\nfunc f() {\nvalues := map[string]int{"A": 1, "B": 3}\n}',
    ],
    ignores: [
      "package p\nvar values = map[rune]int{'A': 1, 'B': 3}",
      'package p\nfunc f() {\nvalues := map[rune]int{}\n}',
    ],
  },
  {
    note: 'go/scrabble-score',
    remark: 'work-with-runes',
    triggers: [
      'package p\nfunc f() {\nfor _, r := range word {\nscore += values[strings.ToUpper(string(r))]\n}\n}',
      'package p\nfunc f() {\nletters := strings.Split(word, "")\n}',
    ],
    ignores: ['package p\nfunc f() {\nscore += values[unicode.ToUpper(r)]\n}'],
  },
  {
    note: 'go/scrabble-score',
    remark: 'try-a-switch',
    triggers: ["var values = map[rune]int{'A': 1}"],
    ignores: ["func f() {\nswitch r {\ncase 'A':\nn++\n}\n}"],
  },
];
