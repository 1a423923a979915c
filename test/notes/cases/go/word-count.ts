export default [
  {
    note: 'go/word-count',
    remark: 'Split with FieldsFunc',
    triggers: ['func f() {\nword += string(r)\n}'],
    ignores: ['func f() {\nwords := strings.FieldsFunc(s, isSeparator)\n}'],
  },
  {
    note: 'go/word-count',
    remark: 'Counting from zero',
    triggers: ['func f() {\ncounts[word]++\n}'],
    ignores: ['func f() {\ncounts[word] = 1\n}'],
  },
];
