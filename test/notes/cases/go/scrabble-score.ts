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
      'func f() {\nstrings.ToLower(string(result))\n}',
      'func f() {\nmap[string]int\n}',
    ],
    ignores: ['package p\nfunc f() {\nscore += values[unicode.ToUpper(r)]\n}'],
  },
  {
    note: 'go/scrabble-score',
    remark: 'try-a-switch',
    triggers: ["var values = map[rune]int{'A': 1}"],
    ignores: ["func f() {\nswitch r {\ncase 'A':\nn++\n}\n}"],
  },
  {
    note: 'go/scrabble-score',
    remark: 'the-scores-in-a-switch',
    triggers: ["func f() {\nswitch r { case 'D', 'G': return 2 }\n}"],
    ignores: ['func f() {\nif strings.ContainsRune("dg", r) { score += 2 }\n}'],
  },
  {
    note: 'go/scrabble-score',
    remark: 'look-each-letter-up-directly',
    triggers: ['func f() {\nif strings.ContainsRune("dg", r) { score += 2 }\n}'],
    ignores: ["func f() {\nswitch r { case 'D', 'G': return 2 }\n}"],
  },
];
