export default [
  {
    note: 'rust/option-and-result',
    remark: 'pass-errors-on-with-the-question-mark',
    triggers: [
      'fn f() { let n = match parse(text) { Ok(n) => n, Err(e) => return Err(e), }; }',
      'fn f() { let top = match stack.pop() { Some(top) => top, None => return None }; }',
      'fn f() { match action() { None => return None, Some(x) => items.push(x), } }',
    ],
    ignores: [
      'fn f() { let n = match parse(text) { Ok(n) => n, Err(_) => return Err(Error::Syntax) }; }',
      'fn f() { let top = match stack.pop() { Some(top) => top, None => return false }; }',
      'fn f() { let n = match x { Some(v) => v, None => 0 }; }',
    ],
    fixes: [
      ['fn f() { let n = match x { Some(v) => v, None => return None }; }', 'fn f() { let n = x?; }'],
      [
        'fn f() { let n = match parse(text) { Ok(n) => n, Err(e) => return Err(e), }; }',
        'fn f() { let n = parse(text)?; }',
      ],
      ['fn f() { match o { None => return None, Some(value) => value } }', 'fn f() { o? }'],
    ],
  },
  {
    note: 'rust/option-and-result',
    remark: 'check-and-unwrap-in-one-step',
    triggers: [
      'fn f() { if x.is_some() { run(x.unwrap()); } }',
      'fn f() { while next.is_some() { let prime = next.unwrap(); } }',
    ],
    ignores: ['fn f() { if y.is_some() { run(x.unwrap()); } }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'say-why-it-cannot-fail',
    triggers: ['fn f() { a.unwrap(); b.unwrap(); c.unwrap(); }'],
    ignores: ['fn f() { a.unwrap(); }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'supply-a-default-with-unwrap-or',
    ignores: ['fn f() { match x { Some(n) => n, None => return 0 } }'],
    fixes: [['fn f() { match x { Some(n) => n, None => 0 } }', 'fn f() { x.unwrap_or(0) }']],
  },
  {
    note: 'rust/option-and-result',
    remark: 'change-the-value-inside-with-map',
    triggers: ['fn f() { if let Some(value) = o { Some(result) } else { None } }'],
    ignores: ['fn f() { match x { Some(n) => half(n), None => None } }'],
    fixes: [
      ['fn f() { match x { Some(n) => Some(n + 1), None => None } }', 'fn f() { x.map(|n| n + 1) }'],
      ['fn f() { match o { None => None, Some(value) => Some(result) } }', 'fn f() { o.map(|value| result) }'],
      ['fn f() { o.and_then(|value| Some(result)) }', 'fn f() { o.map(|value| result) }'],
    ],
  },
  {
    note: 'rust/option-and-result',
    remark: 'return-an-error-instead-of-panicking',
    triggers: ['fn f(n: u32) -> Option<u32> { if n == 0 { panic!("zero"); } Some(n) }'],
    ignores: ['fn f(n: u32) -> u32 { if n == 0 { panic!("zero"); } n }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'let-pop-say-that-it-is-empty',
    triggers: ['fn f() { if q.is_empty() { return Err(E); } Ok(q.pop().unwrap()) }'],
    ignores: ['fn f() { q.pop().ok_or(E) }'],
  },
  {
    note: 'rust/option-and-result',
    remark: 'an-impossible-case-is-unreachable',
    triggers: ["fn f() { match c { '(' => ')', _ => todo!() } }"],
    ignores: ["fn f() { match c { '(' => ')', _ => unreachable!() } }"],
  },
  {
    note: 'rust/option-and-result',
    remark: 'ok-and-some-need-no-prefix',
    triggers: ['fn f() { return Result::Err(index); }'],
    ignores: ['fn f() { return Err(index); }'],
  },
];
