export default [
  {
    note: 'cpp/reverse-string',
    remark: 'let-the-library-do-the-reversing',
    triggers: ['void f() { for (int i = n - 1; i >= 0; i--) out += s[i]; }'],
    ignores: ['void f() { return {s.rbegin(), s.rend()}; }'],
  },
  {
    note: 'cpp/reverse-string',
    remark: 'adding-at-the-front-moves-everything',
    triggers: ['void f() { out = c + out; }', 'void f() { auto answer = result.insert(0, a, b); }'],
    ignores: ['void f() { out += c; }'],
  },
  {
    note: 'cpp/reverse-string',
    remark: 'reversing-with-the-library',
    triggers: ['void f() { std::reverse(s.begin(), s.end()); }'],
    ignores: ['void f() { out += c; }'],
  },
];
