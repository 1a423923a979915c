export default [
  {
    note: 'cpp/pangram',
    remark: 'a-bitset-is-enough-for-26-letters',
    triggers: ['void f() { std::map<char, int> seen; }'],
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
];
