export default [
  {
    note: 'java/classes',
    remark: 'keep-the-running-total-out-of-the-fields',
    triggers: ['class A { int score; int getScore() { for (int n : ns) { score += n; } return score; } }'],
    ignores: [
      'class A { int score; int getScore() { int score = 0; for (int n : ns) { score += n; } return score; } }',
    ],
  },
  {
    note: 'java/classes',
    remark: 'make-the-fields-private',
    triggers: ['class Car { int battery; }'],
    ignores: ['class Car { private int battery; }'],
  },
  {
    note: 'java/classes',
    remark: 'keep-each-objects-state-out-of-static-fields',
    triggers: ['class Word { static String text; Word(String t) { text = t; } }'],
    ignores: ['class Word { String text; Word(String t) { text = t; } }'],
  },
  {
    note: 'java/classes',
    remark: 'use-the-primitive-type',
    triggers: ['class A { private Integer balance = 0; }', 'void f() { Integer sum = 0; }'],
    ignores: ['class A { private Integer balance = 0; void close() { balance = null; } }', 'void f() { int sum = 0; }'],
  },
  {
    note: 'java/classes',
    remark: 'mark-the-override',
    triggers: ['class A { public String toString() { return "a"; } }'],
    ignores: ['class A { @Override public String toString() { return "a"; } }'],
  },
  {
    note: 'java/classes',
    remark: 'use-a-local-variable-in-place-of-the-static-field',
    triggers: ['class A { private static String out; static String f(String s) { out = s.trim(); return out; } }'],
    ignores: [
      'class A { static String out; static String f(String s) { String out; out = s.trim(); return out; } }',
      'class A { static A one; static A get(int n) { if (one == null) one = new A(n); return one; } }',
    ],
  },
  {
    note: 'java/classes',
    remark: 'make-the-helper-private',
    triggers: ['class A { int f(int n) { return isPrime(n) ? 1 : 0; } boolean isPrime(int n) { return n == 2; } }'],
    ignores: [
      'class A { int f(int n) { return isPrime(n) ? 1 : 0; } private boolean isPrime(int n) { return n == 2; } }',
    ],
  },
];
