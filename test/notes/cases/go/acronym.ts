export default [
  {
    note: 'go/acronym',
    remark: 'the-first-byte-is-not-always-the-first-letter',
    triggers: ['func f() {\nout += string(word[0])\n}', 'func f() {\nword[:1]\n}', 'func f() {\nword[0:1]\n}'],
    ignores: ['func f() {\nrunes := []rune(word)\nout += string(runes[0])\n}'],
  },
  {
    note: 'go/acronym',
    remark: 'split-with-fieldsfunc',
    triggers: ['func f() {\nwords := strings.Split(s, " ")\n}'],
    ignores: ['func f() {\nwords := strings.Fields(s)\n}'],
  },
  {
    note: 'go/acronym',
    remark: 'words-by-fields',
    triggers: ['func f() {\nwords := strings.Fields(s)\n}', 'func f() {\nstrings.FieldsFunc(value)\n}'],
    ignores: ['func f() {\nwords := strings.Split(s, " ")\n}'],
  },
];
