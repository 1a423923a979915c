export default [
  {
    note: 'cpp/loops',
    remark: 'loop-over-the-elements',
    triggers: [
      'void f() { for (size_t i = 0; i < v.size(); i++) sum += v[i]; }',
      'void f() { for (auto it = v.begin(); it != v.end(); ++it) sum += *it; }',
    ],
    ignores: ['void f() { for (size_t i = 0; i < v.size(); i++) sum += v[i] * w[i]; }'],
  },
  {
    note: 'cpp/loops',
    remark: 'index-with-size-t',
    triggers: ['void f() { for (int i = 0; i < v.size(); i++) show(i); }'],
    ignores: ['void f() { for (std::size_t i = 0; i < v.size(); i++) show(i); }'],
  },
  {
    note: 'cpp/loops',
    remark: 'count-with-std-count-if',
    triggers: [
      'void f() { for (int x : xs) { if (x < 41) { n++; } } }',
      'void f() { for (int item : items) { if (ready) { ++count; } } }',
      'void f() { for (int item : items) { if (ready) count++; } }',
      'void f() { for (int item : items) { if (ready) ++count; } }',
    ],
    ignores: ['void f() { for (int x : xs) { if (x < 41) { n += x; } } }'],
  },
  {
    note: 'cpp/loops',
    remark: 'add-up-with-std-accumulate',
    triggers: ['void f() { for (int x : xs) { sum += x; } }'],
    ignores: ['void f() { for (char c : s) { out += c; } }'],
  },
  {
    note: 'cpp/loops',
    remark: 'search-with-any-of-and-all-of',
    triggers: ['void f() { for (char c : s) { if (is_vowel(c)) return true; } }'],
    ignores: ['void f() { for (char c : s) { if (is_vowel(c)) n++; } }'],
  },
  {
    note: 'cpp/loops',
    remark: 'swap-with-std-swap',
    ignores: ['void f() { std::swap(s[i], s[j]); }'],
    fixes: [
      [
        'void f() { char kept = s[i]; s[i] = s[j]; s[j] = kept; }',
        '#include <utility>\n\nvoid f() { std::swap(s[i], s[j]); }',
      ],
    ],
  },
  {
    note: 'cpp/loops',
    remark: 'put-the-condition-in-the-while',
    triggers: ['void f() { while (true) { if (n == 1) break; n--; } }'],
    ignores: ['void f() { while (n != 1) { n--; } }'],
  },
  {
    note: 'cpp/loops',
    remark: 'loop-over-the-elements-directly',
    triggers: ['void f() { for (std::string::iterator it = s.begin(); it != s.end(); ++it) { g(*it); } }'],
    ignores: ['void f() { for (char c : s) { g(c); } }'],
  },
  {
    note: 'cpp/loops',
    remark: 'the-start-value-sets-the-type-of-the-sum',
    triggers: ['void f() { long sum = std::accumulate(v.begin(), v.end(), 0); }'],
    ignores: ['void f() { long sum = std::accumulate(v.begin(), v.end(), 0L); }'],
  },
];
