export default [
  {
    note: 'cpp/numbers',
    remark: 'prefer-static-cast',
    triggers: ['void f() { return (int)x; }'],
    ignores: ['void f() { return static_cast<int>(x); }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'keep-integer-powers-in-integers',
    triggers: ['void f() { int p = std::pow(n, 2); }'],
    ignores: ['void f() { double p = std::pow(x, 2); }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'stop-at-the-square-root',
    triggers: ['void f() { for (int d = 2; d < n; d++) { if (n % d == 0) return false; } }'],
    ignores: ['void f() { for (int d = 2; d * d <= n; d++) { if (n % d == 0) return false; } }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'give-the-number-a-name',
    triggers: ['void f() { return seconds / 31557600.0; }'],
    ignores: ['void f() { constexpr double year = 365.25 * 86400; }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'prefer-double-to-float',
    triggers: ['void f() { float rate = 0.5; }'],
    ignores: ['void f() { double rate = 0.5; }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'use-the-random-library',
    triggers: ['void f() { return rand() % 26; }'],
    ignores: ['void f() { return letter(engine); }'],
  },
];
