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
    triggers: ['void f() { int p = std::pow(n, 2); }', 'void f() { auto answer = pow(x, count); }'],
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
    triggers: [
      'void f() { return seconds / 31557600.0; }',
      'int f(int m) {\n  int h = m / 60;\n  int r = m % 60;\n  return h * 60 + r;\n}',
    ],
    ignores: ['void f() { constexpr double year = 365.25 * 86400; }', 'static_assert(__cplusplus >= 201703);'],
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
    triggers: ['void f() { return rand() % 26; }', 'void f() { auto answer = std::rand(); }'],
    ignores: ['void f() { return letter(engine); }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'integer-division-has-already-rounded',
    triggers: ['void f() { int mid = floor((high - low) / 2); }'],
    ignores: ['void f() { int mid = floor((high - low) / 2.0); }'],
  },
  {
    note: 'cpp/numbers',
    remark: 'build-the-number-digit-by-digit',
    triggers: ["namespace binary { int f() { for (char c : s) { sum += (c - '0') * pow(2, i); } } }"],
    ignores: ["namespace binary { int f() { for (char c : s) { sum = sum * 2 + (c - '0'); } } }"],
  },
  {
    note: 'cpp/numbers',
    remark: 'seed-the-generator-just-once',
    triggers: ['void f() { std::mt19937 gen(rd()); }', 'void f() { srand(time(nullptr)); }'],
    ignores: ['void f() { static std::mt19937 gen(rd()); }'],
  },
];
