export default [
  {
    note: 'go/hamming',
    remark: 'return-zero-with-the-error',
    triggers: ['package p\nfunc f() {\nreturn -1, errors.New("strands differ in length")\n}'],
    ignores: ['package p\nfunc f() {\nreturn 0, errors.New("strands differ in length")\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'index-the-strings-directly',
    triggers: ['package p\nfunc f() {\nleft := strings.Split(a, "")\n}'],
    ignores: ['package p\nfunc f() {\nif a[i] != b[i] {\ndistance++\n}\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'choose-bytes-or-runes-not-both',
    triggers: [
      'package p\nfunc f() {\nfor i, r := range a {\nif r != rune(b[i]) {\nn++\n}\n}\n}',
      'package p\nfunc f() {\nfor i, r := range a {\nif byte(r) != b[i] {\nn++\n}\n}\n}',
      'func f() {\nrune(second[index]) != result\n}',
    ],
    ignores: ['package p\nfunc f() {\nfor i := range len(a) {\nif a[i] != b[i] {\nn++\n}\n}\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'get-the-error-out-of-the-way-first',
    triggers: ['func f() {\nif len(a) == len(b) {\nfor i := range a {\nuse(i)\n}\n}\n}'],
    ignores: ['func f() {\nif len(a) != len(b) {\nreturn 0, err\n}\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'measure-and-compare-in-the-same-unit',
    triggers: ['func f() {\nif len(a) != len(b) {\nreturn\n}\nrb := []rune(b)\n}'],
    ignores: ['func f() {\nrb := []rune(b)\nif len(ra) != len(rb) {\nreturn\n}\n}'],
  },
  {
    note: 'go/hamming',
    remark: 'one-loop-over-both-strands',
    triggers: ['func f() {\nif a[i] != b[i] {\nn++\n}\n}'],
    ignores: ['func f() {\nif a != b {\nn++\n}\n}'],
  },
];
