export default [
  {
    note: 'go/isogram',
    remark: 'ask-whether-it-is-a-letter',
    triggers: [
      "package p\nfunc f() {\nif r == ' ' || r == '-' {\ncontinue\n}\n}",
      "package p\nfunc f() {\nif r != '-' && r != ' ' {\nseen[r] = true\n}\n}",
    ],
    ignores: ['package p\nfunc f() {\nif !unicode.IsLetter(r) {\ncontinue\n}\n}'],
  },
  {
    note: 'go/isogram',
    remark: 'remember-what-you-have-seen',
    triggers: [
      'func f() {\nfor i := range s {\nfor j := range s {\nif s[i] == s[j] {\nreturn false\n}\n}\n}\n}',
      'package p\nfunc f() {\nif strings.Count(word, string(r)) > 1 {\nreturn false\n}\n}',
    ],
    ignores: [
      'package p\nfunc f() {\nif seen[r] {\nreturn false\n}\n}',
      'func f() {\nfor _, r := range s {\nseen[r] = true\n}\n}',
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
    triggers: ['func f() {\nseen := map[rune]bool{}\n}'],
    ignores: ['func f() {\nseen := ""\n}'],
  },
];
