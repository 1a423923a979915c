export default [
  {
    note: 'c/reverse-string',
    remark: 'one-allocation-for-the-result',
    triggers: ['void f(void) { char *out = malloc(n + 1); }'],
    ignores: ['void f(void) { char *out = malloc(n); }'],
  },
  {
    note: 'c/reverse-string',
    remark: 'count-the-terminator-in',
    triggers: ['void f(void) { size_t n = strlen(s); char *out = malloc(n); }'],
    ignores: ['void f(void) { size_t n = strlen(s) + 1; char *out = malloc(n); }'],
  },
];
