export default [
  {
    note: 'c/strings',
    remark: 'call-strlen-once',
    triggers: [
      'void f(void) { for (size_t i = 0; i < strlen(s); i++) g(s[i]); }',
      'void f(void) { while (i < strlen(s)) i++; }',
    ],
    ignores: ['void f(void) { for (size_t i = 0, n = strlen(s); i < n; i++) g(s[i]); }'],
  },
  {
    note: 'c/strings',
    remark: 'write-characters-as-characters',
    triggers: ['void f(void) { n = toupper(c) - 65; }', 'const int ASCII_OFFSET = 48;'],
    ignores: ["void f(void) { n = toupper(c) - 'A'; }", 'void f(void) { n = total - 65; }'],
  },
  {
    note: 'c/strings',
    remark: 'let-ctype-classify-the-characters',
    triggers: ["void f(void) { b = c >= 'a' && c <= 'z'; }"],
    ignores: ["void f(void) { b = c >= 'a' && c <= 'f'; }"],
  },
  {
    note: 'c/strings',
    remark: 'pass-ctype-an-unsigned-char',
    triggers: ['void f(void) { b = isalpha(s[i]); }'],
    ignores: ['void f(void) { b = isalpha((unsigned char)s[i]); }'],
  },
  {
    note: 'c/strings',
    remark: 'look-at-the-first-character',
    triggers: ['void f(void) { b = strlen(s) == 0; }'],
    ignores: ['void f(void) { b = strlen(s) == 10; }'],
  },
  {
    note: 'c/strings',
    remark: 'prefer-snprintf',
    triggers: ['void f(void) { sprintf(out, "Hi %s", name); }'],
    ignores: ['void f(void) { sprintf(out, "%d", n); }'],
  },
  {
    note: 'c/strings',
    remark: 'do-not-format-a-buffer-into-itself',
    triggers: ['void f(void) { sprintf(out, "%s%s", out, word); }'],
    ignores: ['void f(void) { sprintf(out, "%s%s", a, word); }'],
  },
];
