export default [
  {
    note: 'cpp/good-habits',
    remark: 'const-references',
    triggers: ['int f(const std::string& s);'],
    ignores: ['int f(const std::string& s);\nint g(std::string s);', 'int f(std::string s);'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'a-standard-algorithm',
    triggers: ['void f() { return std::count_if(b, e, low); }'],
    ignores: ['void f() { return n; }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'a-range-based-loop',
    triggers: ['void f() { for (char c : s) show(c); }'],
    ignores: ['void f() { for (int i = 0; i < n; i++) show(i); }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'named-constants',
    triggers: ['void f() { constexpr int hours{8}; }'],
    ignores: ['void f() { int hours{8}; }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'an-initialiser-list',
    triggers: ['class A { A(int n) : n_{n} {} int n_; };'],
    ignores: ['class A { int n_; };'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'a-scoped-enum',
    triggers: ['enum class flavor { a };'],
    ignores: ['enum flavor { a };'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'bad-input-first',
    triggers: ['void f() { if (n < 1) throw std::domain_error("too small"); return n; }'],
    ignores: ['void f() { return n; }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'a-condition-as-the-result',
    triggers: ['void f() { return a && !b; }'],
    ignores: ['void f() { return a; }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'private-helpers',
    triggers: ['namespace { int helper(); }'],
    ignores: ['namespace leap { int f(); }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'const-methods',
    triggers: ['class A { int size() const; };'],
    ignores: ['class A { int size(); };'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'early-returns',
    triggers: ['void f() { if (n < 0) return 0; return n; }'],
    ignores: ['void f() { return n; }'],
  },
  {
    note: 'cpp/good-habits',
    remark: 'an-exception-that-explains-itself',
    triggers: ['void f() { throw std::domain_error("sides must be positive"); }'],
    ignores: ['void f() { throw std::domain_error(""); }'],
  },
];
