export default [
  {
    note: 'c/memory',
    remark: 'leave-room-for-the-terminator',
    triggers: ['void f(void) { char *s = malloc(strlen(t)); }', 'void f(void) { char copy[strlen(t)]; }'],
    ignores: ['void f(void) { char *s = malloc(strlen(t) + 1); }'],
  },
  {
    note: 'c/memory',
    remark: 'check-the-allocation',
    triggers: [
      'void f(void) { char *s = malloc(n); s[0] = 0; }',
      'void f(void) { node_t *n = (node_t *)calloc(1, sizeof(node_t)); n->next = NULL; }',
    ],
    ignores: [
      'void f(void) { char *s = malloc(n); if (!s) return; s[0] = 0; }',
      'void f(void) { char *s = malloc(n); assert(s); s[0] = 0; }',
    ],
  },
  {
    note: 'c/memory',
    remark: 'keep-the-old-pointer-until-realloc-succeeds',
    triggers: ['void f(void) { p = realloc(p, n); }'],
    ignores: ['void f(void) { q = realloc(p, n); }'],
  },
  {
    note: 'c/memory',
    remark: 'do-not-cast-the-result-of-malloc',
    triggers: ['void f(void) { char *s = (char *)malloc(n); }'],
    ignores: ['void f(void) { char *s = malloc(n); }'],
  },
  {
    note: 'c/memory',
    remark: 'a-char-has-size-one',
    triggers: ['void f(void) { s = malloc(n * sizeof(char)); }'],
    ignores: ['void f(void) { s = malloc(n * sizeof(int)); }'],
  },
  {
    note: 'c/memory',
    remark: 'free-accepts-null',
    triggers: ['void f(void) { if (p) free(p); }', 'void f(void) { if (p != NULL) { free(p); } }'],
    ignores: ['void f(void) { if (p) free(p->data); }'],
  },
  {
    note: 'c/memory',
    remark: 'size-the-buffer-from-the-input',
    triggers: ['void f(void) { char *s = malloc(100); }'],
    ignores: ['void f(void) { char *s = malloc(n + 1); }'],
  },
  {
    note: 'c/memory',
    remark: 'zero-an-array-where-it-is-declared',
    triggers: ['void f(void) { for (int i = 0; i < 26; i++) { seen[i] = 0; } }'],
    ignores: ['void f(void) { for (int i = 0; i < 26; i++) { seen[i] = i; } }'],
  },
  {
    note: 'c/memory',
    remark: 'mind-the-size-of-the-stack',
    triggers: ['void f(void) { bool marked[limit + 1]; }'],
    ignores: ['void f(void) { bool marked[26]; }'],
  },
];
