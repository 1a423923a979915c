export default [
  {
    note: 'csharp/classes',
    remark: 'Make the field readonly',
    triggers: ['class C { private int _size; C(int size) { _size = size; } }'],
    ignores: [
      'class C { private int _size = 1; void Grow() { _size++; } }',
      'class C { private int _size = 1; void Set(int n) { this._size = n; } }',
    ],
  },
  {
    note: 'csharp/classes',
    remark: 'Keep fields private',
    triggers: ['class C { public int speed; }'],
    ignores: ['class C { public const int Max = 3; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Use an auto-property',
    triggers: ['class C { int Size { get { return size; } set { size = value; } } }'],
    ignores: ['class C { int Size { get { return size; } set { size = Check(value); } } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Use an expression body',
    triggers: ['class C { int Twice(int n) { return n * 2; } }'],
    ignores: ['class C { int Twice(int n) => n * 2; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Name methods in PascalCase',
    triggers: ['class C { bool isEven(int n) => n % 2 == 0; }'],
    ignores: ['class C { bool IsEven(int n) => n % 2 == 0; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Name locals in camelCase',
    triggers: ['void F() { int Total = 3; }'],
    ignores: ['void F() { const int Total = 3; int price = 2; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Name the contents, not the type',
    triggers: ['void F() { var tmp = 3; }'],
    ignores: ['void F() { var total = 3; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Return the value directly',
    triggers: ['void F() { var result = n * 2; return result; }'],
    ignores: ['void F() { var twice = n * 2; return twice + 1; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Create the Random once',
    triggers: ['class C { int Roll() => new Random().Next(6); }'],
    ignores: ['class C { Random random = new Random(); }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Test and cast in one step',
    triggers: ['void F() { if (s is Circle) { Go((Circle)s); } }'],
    ignores: ['void F() { if (s is Circle c) { Go(c); } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Split the long method',
    triggers: [
      'class C { void F() {\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\nGo();\n} }',
    ],
    ignores: ['class C { void F() {\nGo();\n} }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Short members',
    triggers: ['class C { int Twice(int n) => n * 2; }'],
    ignores: ['class C { int Twice(int n) { return n * 2; } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'State that cannot drift',
    triggers: ['class C { private readonly int _size; }'],
    ignores: ['class C { private int _size; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Small helpers with names',
    triggers: ['class C { private int Twice(int n) => n * 2; }'],
    ignores: ['class C { public int Twice(int n) => n * 2; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Make the fixed value a const',
    triggers: ['class C { private static readonly int Max = 3; }'],
    ignores: ['class C { private static readonly int Max = Count(); }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Shorten the read-only property',
    triggers: ['class C { int Size { get { return size; } } }'],
    ignores: ['class C { int Size { get; } }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Let the property hold the value',
    triggers: [
      'class A { int x; public int X { get { return x; } } }',
      'class A { private int _x; public int X => _x; }',
    ],
    ignores: ['class A { List<int> x; public IEnumerable<int> X => x; }', 'class A { int x; public int X => x + 1; }'],
  },
  {
    note: 'csharp/classes',
    remark: 'Give the variable its value at once',
    triggers: ['void F() { double rate = 0; rate = speed * 2; }'],
    ignores: ['void F() { double rate = 0; rate = rate + 2; }'],
  },
];
