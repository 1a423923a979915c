export default [
  {
    note: 'cpp/election-day',
    remark: 'read-through-a-const-reference',
    triggers: ['int vote_count(ElectionResult& r) { return r.votes; }'],
    ignores: ['int vote_count(const ElectionResult& r) { return r.votes; }'],
  },
  {
    note: 'cpp/election-day',
    remark: 'name-the-winner-with-a-reference',
    triggers: ['void f() { all[best].name = "President " + all[best].name; }'],
    ignores: ['void f() { winner.name = "President " + winner.name; }'],
  },
  {
    note: 'cpp/election-day',
    remark: 'the-index-is-enough',
    triggers: ['void f() { if (all[i].votes > most) { most = all[i].votes; best = i; } }'],
    ignores: ['void f() { if (all[i].votes > all[best].votes) { best = i; } }'],
  },
  {
    note: 'cpp/election-day',
    remark: 'a-const-reference-for-reading',
    triggers: ['int vote_count(const ElectionResult& r);'],
    ignores: ['int vote_count(ElectionResult& r);'],
  },
  {
    note: 'cpp/election-day',
    remark: 'the-winner-from-max-element',
    triggers: ['void f() { auto w = std::max_element(a, b, less); }'],
    ignores: ['void f() { g(); }'],
  },
  {
    note: 'cpp/election-day',
    remark: 'let-max-element-find-the-winner',
    triggers: ['R& determine_result(V& v) { for (auto& r : v) { g(r); } return v[0]; }'],
    ignores: ['R& determine_result(V& v) { return *std::max_element(v.begin(), v.end(), less); }'],
  },
];
