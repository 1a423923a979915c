export default [
  {
    note: 'csharp/classes',
    remark: 'make-the-field-readonly',
    triggers: ['class C { private int _size; C(int size) { _size = size; } }'],
    ignores: [
      'class C { private int _size = 1; void Grow() { _size++; } }',
      'class C { private int _size = 1; void Set(int n) { this._size = n; } }',
    ],
  },
  {
    note: 'csharp/classes',
    remark: 'keep-fields-private',
    triggers: ['class C { public int speed; }'],
    ignores: ['class C { public const int Max = 3; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'use-an-auto-property',
    triggers: ['class C { int Size { get { return size; } set { size = value; } } }'],
    ignores: ['class C { int Size { get { return size; } set { size = Check(value); } } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'use-an-expression-body',
    triggers: ['class C { int Twice(int n) { return n * 2; } }'],
    ignores: ['class C { int Twice(int n) => n * 2; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'name-methods-in-pascalcase',
    triggers: ['class C { bool isEven(int n) => n % 2 == 0; }'],
    ignores: ['class C { bool IsEven(int n) => n % 2 == 0; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'name-locals-in-camelcase',
    triggers: ['void F() { int Total = 3; }', 'class C { int Steps(int start_value) => start_value; }'],
    ignores: ['void F() { const int Total = 3; int price = 2; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'name-the-contents-not-the-type',
    triggers: ['void F() { var tmp = 3; }'],
    ignores: ['void F() { var total = 3; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'return-the-value-directly',
    triggers: ['void F() { var result = n * 2; return result; }'],
    ignores: ['void F() { var twice = n * 2; return twice + 1; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'create-the-random-once',
    triggers: ['class C { int Roll() => new Random().Next(6); }'],
    ignores: ['class C { Random random = new Random(); }'],
  },
  {
    note: 'csharp/classes',
    remark: 'test-and-cast-in-one-step',
    triggers: ['void F() { if (s is Circle) { Go((Circle)s); } }'],
    ignores: ['void F() { if (s is Circle c) { Go(c); } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'split-the-long-method',
    triggers: [
      'class C { void F() {\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\n} }',
    ],
    ignores: ['class C { void F() {\nGo();\n} }'],
  },
  {
    note: 'csharp/classes',
    remark: 'make-the-fixed-value-a-const',
    triggers: ['class C { private static readonly int Max = 3; }'],
    ignores: ['class C { private static readonly int Max = Count(); }'],
  },
  {
    note: 'csharp/classes',
    remark: 'shorten-the-read-only-property',
    triggers: ['class C { int Size { get { return size; } } }'],
    ignores: ['class C { int Size { get; } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'let-the-property-hold-the-value',
    triggers: [
      'class A { int x; public int X { get { return x; } } }',
      'class A { private int _x; public int X => _x; }',
    ],
    ignores: ['class A { List<int> x; public IEnumerable<int> X => x; }', 'class A { int x; public int X => x + 1; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'give-the-variable-its-value-at-once',
    triggers: ['void F() { double rate = 0; rate = speed * 2; }'],
    ignores: ['void F() { double rate = 0; rate = rate + 2; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'name-constants-in-pascalcase',
    triggers: ['class C { private const int MAX_HOURS = 24; }'],
    ignores: ['class C { private const int MaxHours = 24; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'make-the-static-value-a-constant',
    triggers: ['class C { private static string letters = "abc"; bool F() => G(letters); }'],
    ignores: ['class C { private int battery = 100; void F() { battery--; } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'keep-helpers-private',
    triggers: ['class C { public static bool IsPrime(int n) => G(n); public static int F() => IsPrime(1) ? 1 : 0; }'],
    ignores: ['class C { private static bool IsPrime(int n) => G(n); public static int F() => IsPrime(1) ? 1 : 0; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'declare-the-out-variable-in-the-call',
    triggers: ['class C { void F() { int digit; int.TryParse(s, out digit); } }'],
    ignores: ['class C { void F() { int.TryParse(s, out var digit); } }'],
  },
];
