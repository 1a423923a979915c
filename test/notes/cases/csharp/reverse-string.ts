export default [
  {
    note: 'csharp/reverse-string',
    remark: 'let-the-library-do-the-reversing',
    triggers: ['void F() { for (int i = n; i >= 0; i--) Go(i); }'],
    ignores: ['void F() { Array.Reverse(chars); }'],
  },
  {
    note: 'csharp/reverse-string',
    remark: 'the-library-does-the-work',
    triggers: ['void F() { Array.Reverse(chars); }'],
    ignores: ['void F() { return text; }'],
  },
];
