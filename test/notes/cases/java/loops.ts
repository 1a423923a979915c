export default [
  {
    note: 'java/loops',
    remark: 'loop-over-the-items-themselves',
    triggers: [
      'void f() { for (int i = 0; i < days.length; i++) { total += days[i]; } }',
      'void f() { for (int i = 0; i < days.size(); i++) { total += days.get(i); } }',
    ],
    ignores: [
      'void f() { for (int i = 0; i < days.length; i++) { total += i * days[i]; } }',
      'void f() { for (int i = 0; i < days.length; i++) { days[i] = 0; } }',
    ],
  },
  {
    note: 'java/loops',
    remark: 'loop-over-the-characters-themselves',
    triggers: ['void f() { for (int i = 0; i < word.length(); i++) { add(word.charAt(i)); } }'],
    ignores: ['void f() { for (int i = 0; i < word.length(); i++) { add(word.charAt(i), other.charAt(i)); } }'],
  },
  {
    note: 'java/loops',
    remark: 'return-as-soon-as-you-know',
    triggers: [
      'boolean f() { boolean found = false; for (int n : ns) { if (n == 0) { found = true; } } return found; }',
    ],
    ignores: ['boolean f() { for (int n : ns) { if (n == 0) { return true; } } return false; }'],
  },
  {
    note: 'java/loops',
    remark: 'count-with-for-instead-of-while',
    triggers: ['void f() { int i = 0; while (i < n) { show(i); i++; } }'],
    ignores: ['int f() { int i = 0; while (i < n) { show(i); i++; } return i; }'],
  },
  {
    note: 'java/loops',
    remark: 'declare-the-counter-in-the-loop',
    triggers: ['void f() { int i; for (i = 0; i < n; i++) { show(i); } }'],
    ignores: ['void f() { for (int i = 0; i < n; i++) { show(i); } }'],
  },
  {
    note: 'java/loops',
    remark: 'stop-looking-for-divisors-at-the-square-root',
    triggers: [
      'void f() { for (int d = 1; d < n; d++) { if (n % d == 0) { sum += d; } } }',
      'int sum = IntStream.range(1, n).filter(d -> n % d == 0).sum();',
    ],
    ignores: ['void f() { for (int d = 1; d * d <= n; d++) { if (n % d == 0) { sum += d; } } }'],
  },
];
