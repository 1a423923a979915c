export default [
  {
    note: 'csharp/reverse-string',
    remark: 'let-the-library-do-the-reversing',
    triggers: ['void F() { for (int i = n; i >= 0; i--) Go(i); }'],
    ignores: [
      'void F() { Array.Reverse(chars); }',
      'class C { string Reverse(string s) { Array.Reverse(cs); for (int i = 0; i < n; i++) { G(i); } return s; } }',
    ],
  },
  {
    note: 'csharp/reverse-string',
    remark: 'the-library-does-the-work',
    triggers: ['void F() { Array.Reverse(chars); }'],
    ignores: ['void F() { return text; }'],
  },
];
