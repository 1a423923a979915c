export default [
  {
    note: 'c/hamming',
    remark: 'one-pass-over-both-strands',
    triggers: ['void f(void) { for (; *a && *b; a++, b++) d += *a != *b; }'],
    ignores: ['void f(void) { n = strlen(a); for (size_t i = 0; i < n; i++) d += a[i] != b[i]; }'],
  },
  {
    note: 'c/hamming',
    remark: 'walk-the-strands-once',
    triggers: ['void f(void) { n = strlen(a); for (size_t i = 0; i < n; i++) d += a[i] != b[i]; }'],
    ignores: ['void f(void) { for (; *a && *b; a++, b++) d += *a != *b; }'],
  },
];
