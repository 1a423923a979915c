export default [
  {
    note: 'csharp/reverse-string',
    remark: 'Let the library do the reversing',
    triggers: ['void F() { for (int i = n; i >= 0; i--) Go(i); }'],
    ignores: ['void F() { Array.Reverse(chars); }'],
  },
  {
    note: 'csharp/reverse-string',
    remark: 'The library does the work',
    triggers: ['void F() { Array.Reverse(chars); }'],
    ignores: ['void F() { return text; }'],
  },
];
