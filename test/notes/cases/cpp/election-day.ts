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
];
