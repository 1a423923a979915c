export default [
  {
    note: 'java/proverb',
    remark: 'take-the-last-line-out-of-the-loop',
    triggers: ['void f() { for (int i = 0; i < n; i++) { if (i == n - 1) out.append("And all for the want"); } }'],
    ignores: ['void f() { out.append("And all for the want"); }'],
  },
  {
    note: 'java/proverb',
    remark: 'build-the-text-in-a-local-variable',
    triggers: ['class P { private StringBuilder text = new StringBuilder(); void recite() { text.append("a"); } }'],
    ignores: ['class P { void recite() { StringBuilder text = new StringBuilder(); text.append("a"); } }'],
  },
];
