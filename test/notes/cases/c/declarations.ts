export default [
  {
    note: 'c/declarations',
    remark: 'make-helpers-static',
    triggers: ['int half(int n);\nint half(int n) { return n / 2; }\nint f(int n) { return half(n); }'],
    ignores: [
      'static int half(int n);\nint half(int n) { return n / 2; }\nint f(int n) { return half(n); }',
      'int half(int n) { return n / 2; }\nint f(int n) { return half(n); }',
    ],
  },
  {
    note: 'c/declarations',
    remark: 'make-the-table-static-const',
    triggers: ['int scores[] = {1, 3, 3};', 'void f(void) { int scores[] = {1, 3, 3, 2, 1, 4}; }'],
    ignores: ['static const int scores[] = {1, 3, 3};'],
  },
  {
    note: 'c/declarations',
    remark: 'avoid-state-outside-the-functions',
    triggers: ['int count = 0;'],
    ignores: ['const int count = 0;'],
  },
  {
    note: 'c/declarations',
    remark: 'keep-the-const',
    triggers: ['void f(const char *s) { char *p = (char *)s; }'],
    ignores: ['void f(void *s) { char *p = (char *)s; }'],
  },
  {
    note: 'c/declarations',
    remark: 'say-void-for-no-parameters',
    triggers: ['int total() { return 1; }'],
    ignores: ['int total(void) { return 1; }'],
  },
  {
    note: 'c/declarations',
    remark: 'declare-the-counter-in-the-loop',
    triggers: ['void f(void) { int i; for (i = 0; i < n; i++) g(i); }'],
    ignores: ['void f(void) { for (int i = 0; i < n; i++) g(i); }'],
  },
  {
    note: 'c/declarations',
    remark: 'hold-a-length-in-a-size-t',
    triggers: ['void f(void) { int n = strlen(s); }'],
    ignores: ['void f(void) { size_t n = strlen(s); }'],
  },
  {
    note: 'c/declarations',
    remark: 'remove-the-debug-output',
    triggers: ['void f(void) { printf("%d", n); }'],
    ignores: ['int main(void) { printf("hi"); }'],
  },
  {
    note: 'c/declarations',
    remark: 'name-the-number',
    triggers: ['void f(void) { a = b * 60;\nc = d / 60;\ne = g % 60; }'],
    ignores: ['void f(void) { a = b * 60; }'],
  },
];
