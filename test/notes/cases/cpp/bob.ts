export default [
  {
    note: 'cpp/bob',
    remark: 'give-each-question-a-function',
    triggers: ['std::string hey(std::string s) { for (char c : s) check(c); }'],
    ignores: ['std::string hey(std::string s) { if (is_silent(s)) return a; }'],
  },
];
