export default [
  {
    note: 'cpp/lasagna-master',
    remark: 'name-the-quantities',
    triggers: ['void f() { noodles += 50; }'],
    ignores: ['void f() { const int noodles_per_layer{50}; }'],
  },
  {
    note: 'cpp/lasagna-master',
    remark: 'assign-to-the-last-element',
    triggers: ['void addSecretIngredient(V& v) { v.pop_back(); v.push_back(s); }'],
    ignores: ['void addSecretIngredient(V& v) { v.back() = s; }'],
  },
  {
    note: 'cpp/lasagna-master',
    remark: 'the-last-item-by-back',
    triggers: ['void f() { mine.back() = theirs.back(); }'],
    ignores: ['void f() { mine.pop_back(); }'],
  },
];
