export default [
  {
    note: 'csharp/calculator-conundrum',
    remark: 'format-the-result-once',
    triggers: ['class C { void F() { A($"{a} = {b}"); A($"{a} = {c}"); A($"{a} = {d}"); } }'],
    ignores: ['class C { void F() { A($"{a} = {b}"); } }'],
  },
];
