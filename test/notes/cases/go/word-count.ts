export default [
  {
    note: 'go/word-count',
    remark: 'split-with-fieldsfunc',
    triggers: [
      'func f() {\nword += string(r)\n}',
      'func f() {\nword = word + string(result)\n}',
      'func f() {\nstrings.Split(text, " ")\n}',
    ],
    ignores: ['func f() {\nwords := strings.FieldsFunc(s, isSeparator)\n}'],
  },
  {
    note: 'go/word-count',
    remark: 'counting-from-zero',
    triggers: ['func f() {\ncounts[word]++\n}'],
    ignores: ['func f() {\ncounts[word] = 1\n}'],
  },
];
