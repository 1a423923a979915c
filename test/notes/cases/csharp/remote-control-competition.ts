export default [
  {
    note: 'csharp/remote-control-competition',
    remark: 'let-the-ranking-use-compareto',
    triggers: ['class A { int CompareTo(A o) => 0; void GetRankedCars() { var b = x.NumberOfVictories > 1; } }'],
    ignores: ['class A { int CompareTo(A o) => 0; void GetRankedCars() { cars.Sort(); } }'],
  },
  {
    note: 'csharp/remote-control-competition',
    remark: 'let-int-do-the-comparing',
    triggers: ['class A { int CompareTo(A o) { if (n < o.n) return -1; return 0; } }'],
    ignores: ['class A { int CompareTo(A o) => n.CompareTo(o.n); }'],
  },
];
