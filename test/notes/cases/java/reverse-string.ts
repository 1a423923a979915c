export default [
  {
    note: 'java/reverse-string',
    remark: 'let-stringbuilder-reverse-it',
    triggers: ['void f() { for (int i = n - 1; i >= 0; i--) { out.append(text.charAt(i)); } }'],
    ignores: ['String s = new StringBuilder(text).reverse().toString();'],
  },
  {
    note: 'java/reverse-string',
    remark: 'the-built-in-reverse',
    triggers: ['String s = new StringBuilder(text).reverse().toString();'],
    ignores: ['String s = reverse(text);'],
  },
];
