export default [
  {
    note: 'csharp/rotational-cipher',
    remark: 'write-the-shift-once',
    triggers: ["class C { void F() { a = (c - 'a' + k) % 26; b = (c - 'A' + k) % 26; } }"],
    ignores: ['class C { void F() { a = (c - start + k) % 26; } }'],
  },
];
