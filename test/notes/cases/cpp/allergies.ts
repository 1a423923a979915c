export default [
  {
    note: 'cpp/allergies',
    remark: 'the-score-is-a-set-of-bits',
    triggers: ['void f() { score -= 128; }'],
    ignores: ['void f() { return score & 128; }'],
  },
  {
    note: 'cpp/allergies',
    remark: 'testing-one-bit',
    triggers: ['void f() { return score & bit; }'],
    ignores: ['void f() { return score > bit; }'],
  },
];
