export default [
  {
    note: 'go/pangram',
    remark: 'look-for-the-rune-itself',
    triggers: ['package p\nfunc f() {\nif !strings.Contains(input, string(letter)) {\nreturn false\n}\n}'],
    ignores: ['package p\nfunc f() {\nif !strings.ContainsRune(input, letter) {\nreturn false\n}\n}'],
  },
  {
    note: 'go/pangram',
    remark: 'loop-over-the-alphabet',
    triggers: ['func f() {\nseen := map[rune]bool{}\n}', "var letters = []rune{'a', 'b', 'x', 'y', 'z'}"],
    ignores: ["func f() {\nfor r := 'a'; r <= 'z'; r++ {\nuse(r)\n}\n}"],
  },
  {
    note: 'go/pangram',
    remark: 'not-every-letter-is-in-a-to-z',
    triggers: ['func f() {\nif unicode.IsLetter(r) {\nseen[r] = true\n}\nreturn len(seen) == 26\n}'],
    ignores: ["func f() {\nif unicode.IsLetter(r) && r <= 'z' {\nseen[r] = true\n}\nreturn len(seen) == 26\n}"],
  },
  {
    note: 'go/pangram',
    remark: 'stopping-at-the-first-missing-letter',
    triggers: ['func f() {\nif !strings.ContainsRune(s, r) {\nreturn false\n}\n}'],
    ignores: ['func f() {\nreturn len(seen) == 26\n}'],
  },
];
