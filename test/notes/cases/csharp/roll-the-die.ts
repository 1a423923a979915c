export default [
  {
    note: 'csharp/roll-the-die',
    remark: 'the-upper-bound-is-left-out',
    ignores: ['void F() { return random.Next(1, 19); }'],
    fixes: [['void F() { return random.Next(1, 18); }', 'void F() { return random.Next(1, 19); }']],
  },
  {
    note: 'csharp/roll-the-die',
    remark: 'scale-the-fraction',
    triggers: ['void F() { return random.NextDouble(); }'],
    ignores: ['void F() { return random.NextDouble() * 100; }'],
  },
  {
    note: 'csharp/roll-the-die',
    remark: 'one-generator',
    triggers: ['class C { private Random _random = new(); }', 'class C { void F() { var answer = Random.Shared; } }'],
    ignores: ['class C { int Roll() => new Random().Next(); }'],
  },
];
