export default [
  {
    note: 'rust/simple-linked-list',
    remark: 'is-empty-need-not-count',
    triggers: ['pub fn is_empty(&self) -> bool { self.len() == 0 }'],
    ignores: [
      'pub fn is_empty(&self) -> bool { self.head.is_none() }',
      'fn push(&mut self) { self.size += 1; } fn is_empty(&self) -> bool { self.len() == 0 }',
    ],
  },
  {
    note: 'rust/simple-linked-list',
    remark: 'move-nodes-with-take',
    triggers: ['fn f() { let next = self.head.clone(); }'],
    ignores: ['fn f() { let next = self.head.take(); }'],
  },
  {
    note: 'rust/simple-linked-list',
    remark: 'work-at-the-head',
    triggers: ['fn push(&mut self) { while let Some(n) = at { at = n; } }'],
    ignores: ['fn push(&mut self) { self.head = node; }'],
  },
  {
    note: 'rust/simple-linked-list',
    remark: 'dropping-a-long-list',
    triggers: ['struct L { head: Option<Box<Node>> }'],
    ignores: ['struct L { head: Option<Box<Node>> }\nimpl Drop for L {}'],
  },
  {
    note: 'rust/simple-linked-list',
    remark: 'nodes-moved-with-take',
    triggers: ['fn f() { self.head.take() }'],
    ignores: ['fn f() { self.head.clone() }'],
  },
];
