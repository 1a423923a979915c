export default [
  {
    note: 'cpp/anagram',
    remark: 'prepare-the-subject-once',
    triggers: ['void f() { for (auto c : all) { sort(a.begin(), a.end()); sort(b.begin(), b.end()); } }'],
    ignores: ['void f() { for (auto c : all) { sort(b.begin(), b.end()); } }'],
  },
  {
    note: 'cpp/anagram',
    remark: 'sorting-as-the-test',
    triggers: ['void f() { std::sort(a.begin(), a.end()); }'],
    ignores: ['void f() { counts[c]++; }'],
  },
];
