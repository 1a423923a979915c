export default [
  {
    note: 'cpp/bob',
    remark: 'give-each-question-a-function',
    triggers: ['std::string hey(std::string s) { for (char c : s) check(c); }'],
    ignores: ['std::string hey(std::string s) { if (is_silent(s)) return a; }'],
  },
  {
    note: 'cpp/bob',
    remark: 'questions-with-names',
    triggers: ["bool is_question(S s) { return s.back() == '?'; }"],
    ignores: ['void f() { return s; }'],
  },
  {
    note: 'cpp/bob',
    remark: 'name-the-kinds-of-remark',
    triggers: ['S hey(S s) { if (s.back() == \'?\') return "Sure."; return "Whatever."; }'],
    ignores: ["bool is_question(S s) { return s.back() == '?'; }"],
  },
  {
    note: 'cpp/bob',
    remark: 'silence-has-no-last-character',
    triggers: ['S hey(S s) { bool q = s[s.find_last_not_of(" ")] == \'?\'; }'],
    ignores: ['S hey(S s) { if (silent(s)) return a; bool q = s[s.find_last_not_of(" ")] == \'?\'; }'],
  },
];
