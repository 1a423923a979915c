export default [
  {
    note: 'go/sublist',
    remark: 'windows-compared',
    triggers: ['func f() {\nreturn slices.Equal(big[i:i+len(small)], small)\n}'],
    ignores: ['func f() {\nif a[i+j] != b[j] { return false }\n}'],
  },
  {
    note: 'go/sublist',
    remark: 'compare-a-window-at-a-time',
    triggers: ['func f() {\nif a[i+j] != b[j] { return false }\n}'],
    ignores: ['func f() {\nreturn slices.Equal(big[i:i+len(small)], small)\n}'],
  },
];
