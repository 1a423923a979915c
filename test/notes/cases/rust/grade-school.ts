export default [
  {
    note: 'rust/grade-school',
    remark: 'let-the-collection-keep-the-order',
    triggers: [
      'fn f() { let mut grades: Vec<u32> = self.roster.keys().copied().collect(); grades.sort(); }',
      'fn f() { value.sort_unstable() }',
    ],
    ignores: ['use std::collections::BTreeMap; fn sorted(names: &mut Vec<String>) { names.sort(); }'],
  },
  {
    note: 'rust/grade-school',
    remark: 'start-a-grade-with-or-default',
    triggers: [
      'fn f() { self.roster.entry(grade).or_insert(Vec::new()).push(name); }',
      'fn f() { value.or_insert(vec![]) }',
      'fn f() { value.or_insert(BTreeSet::new()) }',
    ],
    ignores: ['fn f() { self.roster.entry(grade).or_default().push(name); }'],
  },
  {
    note: 'rust/grade-school',
    remark: 'offer-default-as-well-as-new',
    triggers: ['pub fn new() -> Self { Self { m } }'],
    ignores: ['#[derive(Default)] struct S; impl S { pub fn new() -> Self { S } }'],
  },
  {
    note: 'rust/grade-school',
    remark: 'collections-that-keep-order',
    triggers: ['struct S { m: BTreeMap<u32, String> }'],
    ignores: ['struct S { m: HashMap<u32, String> }'],
  },
];
