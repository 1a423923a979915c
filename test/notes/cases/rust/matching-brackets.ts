export default [
  {
    note: 'rust/matching-brackets',
    remark: 'compare-the-option-itself',
    triggers: ['fn f() { if stack.is_empty() || stack.pop().unwrap() != c { return false; } }'],
    ignores: ['fn f() { if stack.pop() != Some(c) { return false; } }'],
  },
  {
    note: 'rust/matching-brackets',
    remark: 'a-vec-is-a-stack',
    triggers: ['fn f() { let mut stack = VecDeque::new(); }', 'fn f() { LinkedList::new() }'],
    ignores: ['fn f() { let mut stack = Vec::new(); }'],
  },
  {
    note: 'rust/matching-brackets',
    remark: 'push-the-bracket-you-expect',
    triggers: ["fn f() { match c { '(' | '[' | '{' => s.push(c), _ => () } }"],
    ignores: ["fn f() { match c { '(' => s.push(')'), _ => () } }"],
  },
  {
    note: 'rust/matching-brackets',
    remark: 'a-stack-for-the-open-brackets',
    triggers: ['fn f() { stack.pop() }'],
    ignores: ['fn f() { depth -= 1; }'],
  },
  {
    note: 'rust/matching-brackets',
    remark: 'match-on-the-brackets-instead-of-building-a-map',
    triggers: ["fn f() { let pairs = HashMap::from([('(', ')')]); }"],
    ignores: ["fn f() { let closer = match c { '(' => ')', _ => return false }; }"],
  },
];
