export default [
  {
    note: 'cpp/isogram',
    remark: 'the-letters-seen-so-far',
    triggers: ['void f() { std::set<char> seen; }', 'void f() { seen |= bit; }', 'void f() { bool seen[26]{}; }'],
    ignores: ['void f() { g(); }'],
  },
  {
    note: 'cpp/isogram',
    remark: 'remember-the-letters',
    triggers: ['bool f(S s) { return std::count(s.begin(), s.end(), c) > 1; }'],
    ignores: ['bool f(S s) { std::set<char> seen; return g(seen); }'],
  },
];
