export default [
  {
    note: 'go/anagram',
    remark: 'sort-the-runes-with-slices-sort',
    triggers: ['package p\nfunc f() {\nletters := strings.Split(word, "")\nsort.Strings(letters)\n}'],
    ignores: ['package p\nfunc f() {\nletters := []rune(word)\nslices.Sort(letters)\n}'],
  },
  {
    note: 'go/anagram',
    remark: 'compare-with-a-typed-function',
    triggers: ['package p\nfunc f() {\nreturn reflect.DeepEqual(count(a), count(b))\n}'],
    ignores: ['package p\nfunc f() {\nreturn maps.Equal(count(a), count(b))\n}'],
  },
  {
    note: 'go/anagram',
    remark: 'work-out-the-subjects-letters-once',
    triggers: ['func f() {\nfor _, c := range candidates {\nuse(sorted(subject), c)\n}\n}'],
    ignores: ['func f() {\nfor _, c := range candidates {\nuse(strings.EqualFold(subject, c))\n}\n}'],
  },
  {
    note: 'go/anagram',
    remark: 'count-runes-not-bytes',
    triggers: ['func f() {\nletters := []byte(word)\n}'],
    ignores: ['func f() {\nletters := []rune(word)\n}'],
  },
  {
    note: 'go/anagram',
    remark: 'sorting-as-the-test',
    triggers: [
      'func f() {\nslices.Sort(letters)\n}',
      'func f() {\nsort.Strings(value)\n}',
      'func f() {\nsort.Slice(value)\n}',
    ],
    ignores: ['func f() {\ncounts[r]++\n}'],
  },
];
