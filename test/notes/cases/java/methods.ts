export default [
  {
    note: 'java/methods',
    remark: 'return-the-value-directly',
    ignores: ['int twice(int n) { return n * 2; }'],
    fixes: [['int twice(int n) { int result = n * 2; return result; }', 'int twice(int n) { return n * 2; }']],
  },
  {
    note: 'java/methods',
    remark: 'give-the-variable-its-value-at-once',
    triggers: ['void f() { double rate = 0; rate = speed * 2; }'],
    ignores: ['void f() { int sum = 0; sum = sum + 2; }'],
  },
  {
    note: 'java/methods',
    remark: 'return-from-the-branches',
    triggers: ['int f() { int p = 0; if (a) { p = 1; } else { p = 2; } return p; }'],
    ignores: ['int f() { if (a) { return 1; } return 2; }'],
  },
  {
    note: 'java/methods',
    remark: 'update-in-place',
    ignores: ['void f() { total += n; }'],
    fixes: [
      ['void f() { total = total + n; }', 'void f() { total += n; }'],
      ['void f() { n = n - 2; }', 'void f() { n -= 2; }'],
      ['void f() { n = n / 2; }', 'void f() { n /= 2; }'],
    ],
  },
  {
    note: 'java/methods',
    remark: 'square-by-multiplying',
    ignores: ['int area = side * side;'],
    fixes: [['int area = (int) Math.pow(side, 2);', 'int area = side * side;']],
  },
  {
    note: 'java/methods',
    remark: 'name-the-repeated-number',
    triggers: ['void f() {\n    a = n * 60;\n    b = m / 60;\n    c = k % 60;\n}'],
    ignores: ['void f() { a = n * MINUTES; }'],
  },
  {
    note: 'java/methods',
    remark: 'group-the-digits-of-a-long-number',
    triggers: ['long seconds = 31557600L;'],
    ignores: ['long seconds = 31_557_600L;'],
  },
  {
    note: 'java/methods',
    remark: 'write-the-repeated-steps-once',
    triggers: [
      'class A { double a() { return round(seconds / YEAR / 2, places) + offset; } double b() { return round(seconds / YEAR / 3, places) + offset; } }',
    ],
    ignores: ['class A { int a() { return 1; } int b() { return 2; } }'],
  },
  {
    note: 'java/methods',
    remark: 'name-the-repeated-expression',
    triggers: [
      'void f() {\n    a = rows[i][j].trim().length();\n    b = rows[i][j].trim().length();\n    c = rows[i][j].trim().length();\n}',
    ],
    ignores: ['void f() { a = rows[i][j].trim().length(); }'],
  },
  {
    note: 'java/methods',
    remark: 'split-a-long-method',
    triggers: [
      'void work() {\n    while (busy) { rest(); }\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\nf();\n}',
    ],
    ignores: ['void work() { step(); }'],
  },
  {
    note: 'java/methods',
    remark: 'catch-only-what-you-expect',
    triggers: ['void f() { try { work(); } catch (Exception e) { stop(); } }'],
    ignores: ['void f() { try { work(); } catch (ArithmeticException e) { stop(); } }'],
  },
  {
    note: 'java/methods',
    remark: 'do-not-swallow-the-exception',
    triggers: ['void f() { try { work(); } catch (IOException e) { } }'],
    ignores: ['void f() { try { work(); } catch (IOException e) { throw new IllegalStateException(e); } }'],
  },
  {
    note: 'java/methods',
    remark: 'drop-the-value-that-is-overwritten-at-once',
    triggers: ['void f() { List<String> l = new ArrayList<>(); l = load(); }'],
    ignores: ['void f() { List<String> l = new ArrayList<>(); l = fill(l); }'],
  },
  {
    note: 'java/methods',
    remark: 'declare-variables-where-they-are-used',
    triggers: ['void f() { int a; int b; a = 1; b = 2; }'],
    ignores: ['void f() { int a; int b; if (x) { a = 1; b = 2; } }'],
  },
  {
    note: 'java/methods',
    remark: 'say-what-went-wrong',
    triggers: ['void f() { throw new IllegalArgumentException(); }'],
    ignores: ['void f() { throw new IllegalArgumentException("n must be positive"); }'],
  },
];
