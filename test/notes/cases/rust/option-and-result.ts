export default [
  {
    note: 'rust/option-and-result',
    remark: 'Pass errors on with the question mark',
    triggers: [
      'fn f() { let n = match parse(text) { Ok(n) => n, Err(e) => return Err(e), }; }',
      'fn f() { let top = match stack.pop() { Some(top) => top, None => return None }; }',
    ],
    ignores: [
      'fn f() { let n = match parse(text) { Ok(n) => n, Err(_) => return Err(Error::Syntax) }; }',
      'fn f() { let top = match stack.pop() { Some(top) => top, None => return false }; }',
      'fn f() { let n = match x { Some(v) => v, None => 0 }; }',
    ],
    fixes: [['fn f() { let n = match x { Some(v) => v, None => return None }; }', 'fn f() { let n = x?; }']],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Check and unwrap in one step',
    triggers: ['fn f() { if x.is_some() { run(x.unwrap()); } }'],
    ignores: ['fn f() { if y.is_some() { run(x.unwrap()); } }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Say why it cannot fail',
    triggers: ['fn f() { a.unwrap(); b.unwrap(); c.unwrap(); }'],
    ignores: ['fn f() { a.unwrap(); }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Supply a default with unwrap_or',
    ignores: ['fn f() { match x { Some(n) => n, None => return 0 } }'],
    fixes: [['fn f() { match x { Some(n) => n, None => 0 } }', 'fn f() { x.unwrap_or(0) }']],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Change the value inside with map',
    ignores: ['fn f() { match x { Some(n) => half(n), None => None } }'],
    fixes: [['fn f() { match x { Some(n) => Some(n + 1), None => None } }', 'fn f() { x.map(|n| n + 1) }']],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Return an error instead of panicking',
    triggers: ['fn f(n: u32) -> Option<u32> { if n == 0 { panic!("zero"); } Some(n) }'],
    ignores: ['fn f(n: u32) -> u32 { if n == 0 { panic!("zero"); } n }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'Let pop say that it is empty',
    triggers: ['fn f() { if q.is_empty() { return Err(E); } Ok(q.pop().unwrap()) }'],
    ignores: ['fn f() { q.pop().ok_or(E) }'],
  },
];
