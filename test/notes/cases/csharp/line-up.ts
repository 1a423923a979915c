export default [
  {
    note: 'csharp/line-up',
    remark: 'write-the-sentence-once',
    triggers: ['void F() { if (a) return $"{n}st customer we serve"; return $"{n}th customer we serve"; }'],
    ignores: ['void F() { return $"{n}{suffix} customer we serve"; }'],
  },
  {
    note: 'csharp/line-up',
    remark: 'take-the-last-digits-with',
    triggers: ['void F() { var text = n.ToString(); }'],
    ignores: ['void F() { var last = n % 10; }'],
  },
];
