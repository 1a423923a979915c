export default [
  {
    note: 'cpp/two-fer',
    remark: 'use-a-default-argument',
    triggers: ['void f() { return "One for you, one for me."; }', 'void f() { name = "you"; }'],
    ignores: ['std::string two_fer(std::string name = "you");'],
  },
  {
    note: 'cpp/two-fer',
    remark: 'a-default-for-the-name',
    triggers: ['std::string two_fer(std::string name = "you");'],
    ignores: ['std::string two_fer(std::string name);'],
  },
];
