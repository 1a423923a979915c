export default [
  {
    note: 'cpp/pangram',
    remark: 'a-bitset-is-enough-for-26-letters',
    triggers: ['void f() { std::map<char, int> seen; }', 'void f() { std::vector<bool> seen(26); }'],
    ignores: ['void f() { std::bitset<26> seen; }'],
  },
  {
    note: 'cpp/pangram',
    remark: 'loop-over-the-letters-themselves',
    triggers: ['void f() { std::string letters = "abcdefghijklmnopqrstuvwxyz"; }'],
    ignores: ["void f() { for (char c = 'a'; c <= 'z'; ++c) check(c); }"],
  },
  {
    note: 'cpp/pangram',
    remark: 'letters-in-a-bitset',
    triggers: ['void f() { std::bitset<26> seen; }'],
    ignores: ['void f() { std::set<char> seen; }'],
  },
  {
    note: 'cpp/pangram',
    remark: 'one-pass-over-the-sentence',
    triggers: [
      'void f() { return std::all_of(a, b, seen); }',
      'void f() { std::set<char> seen; }',
      'void f() { mask |= 1 << i; }',
      'void f() { bool seen[26]; }',
    ],
    ignores: ['void f() { std::sort(a, b); }'],
  },
  {
    note: 'cpp/pangram',
    remark: 'mark-the-letters-in-one-pass',
    triggers: ['bool f(S s) { std::sort(s.begin(), s.end()); return g(s); }'],
    ignores: ['bool f(S s) { std::bitset<26> seen; return seen.all(); }'],
  },
];
