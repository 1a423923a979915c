export default [
  {
    note: 'go/isbn-verifier',
    remark: 'reject-whatever-is-not-a-digit',
    triggers: ['func f() {\nif unicode.IsLetter(r) {\nreturn false\n}\n}'],
    ignores: ["func f() {\nif r < '0' || r > '9' {\nreturn false\n}\n}"],
  },
];
