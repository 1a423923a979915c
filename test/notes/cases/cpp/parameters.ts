export default [
  {
    note: 'cpp/parameters',
    remark: 'pass-by-const-reference',
    triggers: ['int count(std::string text) { return text.size(); }'],
    ignores: [
      'int count(const std::string& text) { return text.size(); }',
      'std::string flip(std::string s) { std::reverse(s.begin(), s.end()); return s; }',
    ],
  },
  {
    note: 'cpp/parameters',
    remark: 'pass-small-values-as-they-are',
    triggers: ['int twice(const int& n) { return 2 * n; }'],
    ignores: ['int twice(int n) { return 2 * n; }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'loop-by-const-reference',
    triggers: [
      'void f() { for (std::string word : words) show(word); }',
      'void f() { std::string s; for (auto [divisor, sound] : sounds) { s += sound; } }',
    ],
    ignores: ['void f() { for (const auto& word : words) show(word); }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'return-a-member-by-const-reference',
    triggers: ['std::map<int, int> school::roster() const { return roster_; }'],
    ignores: ['const std::map<int, int>& school::roster() const { return roster_; }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'name-the-parameters-in-the-header',
    triggers: ['int compute(int, int);'],
    ignores: ['int compute(int left, int right);'],
  },
  {
    note: 'cpp/parameters',
    remark: 'a-maps-key-is-const',
    triggers: ['void f() { std::map<std::string, int> m; for (const std::pair<std::string, int>& e : m) show(e); }'],
    ignores: ['void f() { std::map<std::string, int> m; for (const auto& e : m) show(e); }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'let-the-lambda-take-references',
    triggers: ['void f() { std::sort(a, b, [](Result x, Result y) { return x.votes < y.votes; }); }'],
    ignores: ['void f() { std::sort(a, b, [](const Result& x, const Result& y) { return x.votes < y.votes; }); }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'loop-over-a-map-by-reference',
    triggers: ['void f() { for (auto entry : table) { use(entry.first); } }'],
    ignores: ['void f() { for (const auto& entry : table) { use(entry.first); } }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'return-a-plain-value',
    triggers: ['const std::vector<int> primes(int n) { return {}; }'],
    ignores: ['const std::vector<int>& primes() { return all; }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'take-a-string-not-a-char-pointer',
    triggers: ['int f(const char* a) { return strlen(a); }'],
    ignores: ['void f() { int n = a.size(); }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'read-the-object-through-a-reference',
    triggers: ['bool same(heaven::Vessel a, heaven::Vessel b) { return a.system == b.system; }'],
    ignores: ['bool same(const Vessel& a, const Vessel& b) { return a.system == b.system; }'],
  },
  {
    note: 'cpp/parameters',
    remark: 'a-reference-cannot-be-pointed-elsewhere',
    triggers: ['void f() { Result& best = all[0]; for (auto& r : all) { if (r.votes > best.votes) best = r; } }'],
    ignores: ['void f() { Result* best = &all[0]; for (auto& r : all) { if (r.votes > best->votes) best = &r; } }'],
  },
];
