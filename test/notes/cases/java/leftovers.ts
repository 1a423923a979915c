export default [
  {
    note: 'java/leftovers',
    remark: 'remove-the-debugging-output',
    triggers: ['int twice(int n) { System.out.println(n); return n * 2; }'],
    ignores: ['class A { public static void main(String[] args) { System.out.println(1); } }'],
  },
  {
    note: 'java/leftovers',
    remark: 'remove-the-trial-main-method',
    triggers: ['class A { public static void main(String[] args) { run(); } }'],
    ignores: ['class A { void run() { } }'],
  },
  {
    note: 'java/leftovers',
    remark: 'remove-the-stubs-instructions',
    triggers: ["// TODO: define the 'brew()' method\nclass Tea { }"],
    ignores: ['// Brews tea\nclass Tea { }'],
  },
  {
    note: 'java/leftovers',
    remark: 'delete-the-commented-out-code',
    triggers: ['// return n * 2;\nclass A { }'],
    ignores: ['// return the total\nclass A { }'],
  },
  {
    note: 'java/leftovers',
    remark: 'remove-the-unused-import',
    ignores: ['import java.util.List;\nclass A { List<String> names; }'],
    fixes: [['import java.util.List;\nclass A { }', 'class A { }']],
  },
  {
    note: 'java/leftovers',
    remark: 'remove-the-unused-private-field',
    triggers: ['class A { private int spare; int one() { return 1; } }'],
    ignores: ['class A { private int size; int get() { return size; } }'],
  },
  {
    note: 'java/leftovers',
    remark: 'remove-the-unused-variable',
    triggers: ['int f() { int count = 0; return 1; }'],
    ignores: ['int f() { int count = 0; return count; }'],
  },
];
