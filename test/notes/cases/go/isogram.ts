export default [
  {
    note: 'go/isogram',
    remark: 'ask-whether-it-is-a-letter',
    triggers: [
      "package p\nfunc f() {\nif r == ' ' || r == '-' {\ncontinue\n}\n}",
      "package p\nfunc f() {\nif r != '-' && r != ' ' {\nseen[r] = true\n}\n}",
      "func f() {\nresult == '-' || result == ' '\n}",
      "func f() {\nresult != ' ' && result != '-'\n}",
    ],
    ignores: [
      'package p\nfunc f() {\nif !unicode.IsLetter(r) {\ncontinue\n}\n}',
      "func f() {\nif r == '-' || r < 'a' { skip() }\n}",
    ],
  },
  {
    note: 'go/isogram',
    remark: 'return-at-the-first-repeat',
    triggers: ['func f() {\nfor _, r := range s {\nn[r]++\n}\nfor _, c := range n {\nuse(c)\n}\n}'],
    ignores: ['func f() {\nfor _, r := range s {\nseen[r] = true\n}\n}'],
  },
  {
    note: 'go/isogram',
    remark: 'a-set-of-letters',
    triggers: [
      'func f() {\nseen := map[rune]bool{}\n}',
      'func f() {\nseen := map[rune]unit{}\n}',
      'func f() {\nmap[rune]struct{}\n}',
    ],
    ignores: [
      'func f() {\nseen := ""\n}',
      'func f() {\nslices.Sort(letters)\nreturn len(slices.Compact(letters)) == len(letters)\n}',
    ],
  },
  {
    note: 'go/isogram',
    remark: 'a-mark-for-each-letter',
    triggers: ['func f() {\n1 << n\n}', 'func f() {\nvar seen [26]bool\n}'],
    ignores: ['func f() {\nslices.Sort(letters)\nreturn len(slices.Compact(letters)) == len(letters)\n}'],
  },
  {
    note: 'go/isogram',
    remark: 'remember-what-you-have-seen',
    triggers: [
      'func f() {\nslices.Sort(letters)\nreturn len(slices.Compact(letters)) == len(letters)\n}',
      'func f() {\nfor i, a := range s {\nfor _, b := range s[i+1:] {\nif a == b {\nreturn false\n}\n}\n}\n}',
      'func f() {\nstrings.Count(text, sub) > 1\n}',
      'func f() {\nstrings.ContainsRune(text[value], value)\n}',
      'func f() {\nstrings.Contains(text, string(value))\n}',
      'func f() {\nstrings.Count(value)\n}',
    ],
    ignores: ['func f() {\nseen := map[rune]bool{}\n}'],
  },
];
