export default [
  {
    note: 'go/micro-blog',
    remark: 'cut-characters-not-bytes',
    triggers: ['func f() {\nreturn phrase[:5]\n}', 'func f() {\nphrase[0:5]\n}'],
    ignores: ['func f() {\nreturn string(runes[:5])\n}'],
  },
  {
    note: 'go/micro-blog',
    remark: 'name-the-limit',
    triggers: ['func f() {\nif len(r) > 5 {\nr = r[:5]\n}\n}'],
    ignores: ['func f() { r = r[:min(len(r), limit)] }'],
  },
  {
    note: 'go/micro-blog',
    remark: 'whole-characters',
    triggers: ['func f() {\nrunes := []rune(phrase)\n}'],
    ignores: ['func f() {\nbytes := []byte(phrase)\n}'],
  },
];
