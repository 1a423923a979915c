export default [
  {
    note: 'cpp/allergies',
    remark: 'the-score-is-a-set-of-bits',
    triggers: [
      'void f() { score -= 128; }',
      'void f() { auto answer = score % 2; }',
      'void f() { auto answer = score % 256; }',
    ],
    ignores: ['void f() { return score & 128; }'],
  },
  {
    note: 'cpp/allergies',
    remark: 'testing-one-bit',
    triggers: ['void f() { return score & bit; }', 'void f() { std::bitset<8> bits(score); }'],
    ignores: ['void f() { return score > bit; }'],
  },
];
