export default [
  {
    note: 'csharp/resistor-color',
    remark: 'list-the-colours-once',
    triggers: ['void F() { var a = new[] { "violet" }; var b = new[] { "violet" }; }'],
    ignores: ['void F() { var a = new[] { "violet" }; }'],
  },
  {
    note: 'csharp/resistor-color',
    remark: 'let-indexof-do-the-search',
    triggers: ['class C { int ColorCode(string c) { foreach (var x in all) Go(); return 0; } }'],
    ignores: ['class C { int ColorCode(string c) => Array.IndexOf(all, c); }'],
  },
  {
    note: 'csharp/resistor-color',
    remark: 'hand-out-a-copy',
    triggers: ['class C { static string[] all; static string[] Colors() => all; }'],
    ignores: ['class C { static string[] all; static string[] Colors() => all.ToArray(); }'],
  },
  {
    note: 'csharp/resistor-color',
    remark: 'the-position-as-the-code',
    triggers: ['void F() { return Array.IndexOf(all, c); }'],
    ignores: ['void F() { return codes[c]; }'],
  },
];
