export default [
  {
    note: 'go/reverse-string',
    remark: 'avoid-a-new-string-for-each-character',
    triggers: ['package p\nfunc f() {\nfor _, r := range input {\nout = string(r) + out\n}\n}'],
    ignores: ['package p\nfunc f() {\nreturn string(runes)\n}'],
  },
  {
    note: 'go/reverse-string',
    remark: 'the-standard-library-can-do-the-swapping',
    triggers: ['package p\nfunc f() {\nrunes[i], runes[j] = runes[j], runes[i]\n}'],
    ignores: ['package p\nfunc f() {\nslices.Reverse(runes)\n}'],
  },
  {
    note: 'go/reverse-string',
    remark: 'reverse-runes-not-bytes',
    triggers: ['func f() {\nb := []byte(input)\n}'],
    ignores: ['func f() {\nr := []rune(input)\n}'],
  },
  {
    note: 'go/reverse-string',
    remark: 'whole-characters',
    triggers: ['func f() {\nr := []rune(input)\n}'],
    ignores: ['func f() {\nb := []byte(input)\n}'],
  },
];
