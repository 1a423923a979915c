export default [
  {
    note: 'cpp/grade-school',
    remark: 'let-operator-create-the-grade',
    triggers: ['void add(int grade) { if (m.find(grade) == m.end()) m.insert({grade, {}}); }'],
    ignores: ['void add(int grade) { m[grade].push_back(name); }'],
  },
  {
    note: 'cpp/grade-school',
    remark: 'insert-the-name-in-its-place',
    triggers: ['void add() { std::sort(v.begin(), v.end()); }'],
    ignores: ['void add() { v.insert(std::lower_bound(v.begin(), v.end(), n), n); }'],
  },
  {
    note: 'cpp/grade-school',
    remark: 'look-the-grade-up-once',
    triggers: ['V grade(int g) const { return m.count(g) ? m.at(g) : V{}; }'],
    ignores: ['V grade(int g) const { auto it = m.find(g); return it->second; }'],
  },
  {
    note: 'cpp/grade-school',
    remark: 'a-map-that-keeps-the-order',
    triggers: ['void f() { std::map<int, V> roster; }'],
    ignores: ['void f() { std::vector<V> roster; }'],
  },
];
