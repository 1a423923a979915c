export default [
  {
    note: 'cpp/raindrops',
    remark: 'add-one-sound-at-a-time',
    triggers: ['void f() { return "PlingPlang"; }'],
    ignores: ['void f() { out += "Plang"; }'],
  },
  {
    note: 'cpp/raindrops',
    remark: 'an-empty-result-means-no-sound',
    triggers: ['void f() { if (n % 3 != 0 && n % 5 != 0 && n % 7 != 0) return digits; }', 'void f() { found = true; }'],
    ignores: ['void f() { if (out.empty()) return digits; }'],
  },
  {
    note: 'cpp/raindrops',
    remark: 'a-string-is-enough-here',
    triggers: ['void f() { std::ostringstream out; }'],
    ignores: ['void f() { std::string out; }'],
  },
  {
    note: 'cpp/raindrops',
    remark: 'one-check-for-each-sound',
    triggers: ['void f() { out += "Plang"; }', 'void f() { auto answer = text.append("Plang"); }'],
    ignores: ['void f() { return "PlingPlang"; }'],
  },
];
