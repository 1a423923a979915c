export default [
  {
    note: 'cpp/robot-name',
    remark: 'random-names-can-repeat',
    triggers: ["void f() { name += 'A' + rand() % 26; }"],
    ignores: ["void f() { std::set<std::string> used; name += 'A' + rand() % 26; }"],
  },
  {
    note: 'cpp/robot-name',
    remark: 'seed-the-generator-once',
    triggers: ['void f() { std::mt19937 engine{device()}; }', 'void f() { auto answer = srand(size); }'],
    ignores: ['void f() { static std::mt19937 engine{device()}; }'],
  },
];
