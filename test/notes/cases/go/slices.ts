export default [
  {
    note: 'go/slices',
    remark: 'leave-out-the-blank-value-in-range',
    triggers: ['package p\nfunc f() {\nfor i, _ := range items {\nuse(i)\n}\n}'],
    ignores: [
      'package p\nfunc f() {\nfor i := range items {\nuse(i)\n}\n}',
      'package p\nfunc f() {\nfor _, item := range items {\nuse(item)\n}\n}',
      'func f() {\nfor _, x := range xs {\nuse(x)\n}\n}',
    ],
    fixes: [['func f() {\nfor i, _ := range xs {\n\tuse(i)\n}\n}', 'func f() {\nfor i := range xs {\n\tuse(i)\n}\n}']],
  },
  {
    note: 'go/slices',
    remark: 'sort-with-slices-sort',
    triggers: ['package p\nfunc f() {\nsort.Slice(rs, func(i, j int) bool {\nreturn rs[i] < rs[j]\n})\n}'],
    ignores: [
      'package p\nfunc f() {\nsort.Slice(ps, func(i, j int) bool {\nreturn ps[i].age < ps[j].age\n})\n}',
      'package p\nfunc f() {\nsort.Slice(rs, func(i, j int) bool {\nreturn rs[i] > rs[j]\n})\n}',
      'func f() {\nsort.Slice(s, func(i, j int) bool { return s[i] > s[j] })\n}',
    ],
    fixes: [
      [
        'package p\n\nimport "sort"\n\nfunc f() { sort.Slice(s, func(i, j int) bool { return s[i] < s[j] }) }',
        'package p\n\nimport "slices"\n\nfunc f() { slices.Sort(s) }',
      ],
    ],
  },
  {
    note: 'go/slices',
    remark: 'append-a-whole-slice-at-once',
    triggers: ['func f(more []int) {\nfor _, x := range more {\nall = append(all, x)\n}\n}'],
    ignores: ['func f() {\nfor _, x := range more {\nall = append(all, x*2)\n}\n}'],
  },
  {
    note: 'go/slices',
    remark: 'copy-before-you-change-a-slice-you-were-given',
    triggers: ['func Top(scores []int) int {\nsort.Ints(scores)\nreturn scores[0]\n}'],
    ignores: ['func Top(scores []int) int {\nscores = slices.Clone(scores)\nsort.Ints(scores)\nreturn scores[0]\n}'],
  },
  {
    note: 'go/slices',
    remark: 'loop-with-range',
    triggers: ['func f(xs []int) {\nfor i := 0; i < len(xs); i++ {\nsum += xs[i]\n}\n}'],
    ignores: ['func f(s string) {\nfor i := 0; i < len(s); i++ {\nuse(s[i])\n}\n}'],
  },
  {
    note: 'go/slices',
    remark: 'search-with-slices-contains',
    triggers: [
      'func f() {\nfor _, x := range xs {\nif x == wanted {\nreturn true\n}\n}\nreturn false\n}',
      'func f() {\nfor _, item := range items { if wanted == item { return true } }\nreturn false\n}',
    ],
    ignores: ['func f() {\nfor _, x := range xs {\nif x > limit {\nreturn true\n}\n}\nreturn false\n}'],
  },
  {
    note: 'go/slices',
    remark: 'sort-without-writing-len-less-and-swap',
    triggers: ['func (r runes) Swap(i, j int) {}\nfunc f() { sort.Sort(r) }'],
    ignores: ['func f() { slices.Sort(r) }'],
  },
  {
    note: 'go/slices',
    remark: 'len-is-never-negative-and-nil-has-a-length',
    ignores: ['func f() {\nif len(xs) == 0 {\nstop()\n}\n}'],
    fixes: [
      ['func f() {\nif xs == nil || len(xs) == 0 {\nstop()\n}\n}', 'func f() {\nif len(xs) == 0 {\nstop()\n}\n}'],
      ['func f() {\ntext != nil && len(text) > 0\n}', 'func f() {\nlen(text) > 0\n}'],
    ],
  },
  {
    note: 'go/slices',
    remark: 'compare-with-slices-equal',
    triggers: [
      'func same(a, b []int) bool {\nif len(a) != len(b) {\nreturn false\n}\nfor i := range a {\nif a[i] != b[i] {\nreturn false\n}\n}\nreturn true\n}',
    ],
    ignores: ['func same(a, b []int) bool { return slices.Equal(a, b) }'],
  },
  {
    note: 'go/slices',
    remark: 'reverse-with-slices-reverse',
    triggers: [
      'func f() {\nfor i, j := 0, len(s)-1; i < j; i, j = i+1, j-1 {\ns[i], s[j] = s[j], s[i]\n}\n}',
      'func f() {\nfor i := 0; i < size/2; i++ {\na[i], a[size-1-i] = a[size-1-i], a[i]\n}\n}',
    ],
    ignores: ['func f() {\ns[i], s[j] = s[j], s[i]\n}'],
  },
  {
    note: 'go/slices',
    remark: 'prepending-copies-everything',
    triggers: ['func f() {\nfor n > 0 {\nout = append([]int{n % 2}, out...)\n}\n}'],
    ignores: ['func f() {\nfor n > 0 {\nout = append(out, n%2)\n}\n}'],
  },
  {
    note: 'go/slices',
    remark: 'find-the-position-with-slices-index',
    triggers: [
      'func f() {\nfor i, c := range colors { if c == color { return i } }\n}',
      'func f() {\nfor i, c := range colors { if color == c { return i } }\n}',
    ],
    ignores: ['func f() {\nreturn slices.Index(colors, color)\n}'],
  },
  {
    note: 'go/slices',
    remark: 'build-the-fixed-list-once',
    triggers: ['func f() {\ndays := []string{"a", "b", "c", "d", "e", "f", "g"}\nuse(days)\n}'],
    ignores: ['func f() {\ndays := []string{"a", "b", "c", "d", "e", "f", "g"}\ndays[0] = "z"\n}'],
  },
  {
    note: 'go/slices',
    remark: 'copy-a-slice-in-one-call',
    triggers: ['func f() {\nfor i := range row {\nout[i] = row[i]\n}\n}'],
    ignores: ['func f() {\ncopy(out, row)\n}'],
  },
];
