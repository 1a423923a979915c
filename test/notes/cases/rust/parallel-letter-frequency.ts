export default [
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'scoped-threads-can-borrow',
    triggers: [
      'fn f() { let text = chunk.concat(); handles.push(thread::spawn(move || count(&text))); }',
      'fn f() { std::thread::spawn(value) }',
    ],
    ignores: ['fn f() { thread::scope(|scope| { scope.spawn(|| count(chunk)); }); }'],
  },
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'give-each-worker-its-own-map',
    triggers: ['fn f() { Arc::new(Mutex::new(HashMap::new())) }'],
    ignores: ['fn f() { HashMap::new() }'],
  },
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'round-the-chunk-size-up',
    triggers: ['fn f() { input.chunks(worker_count) }', 'fn f() { value.chunks(l.len() / worker_count) }'],
    ignores: ['fn f() { input.chunks(input.len().div_ceil(worker_count).max(1)) }'],
  },
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'scoped-threads',
    triggers: ['fn f() { thread::scope(|s| work(s)) }'],
    ignores: ['fn f() { thread::spawn(work) }'],
  },
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'start-them-all-before-you-join',
    triggers: [
      'fn f() { let handles = input.chunks(size).map(|chunk| s.spawn(move || count(chunk))); }',
      'fn f() { thread::spawn(work).join() }',
    ],
    ignores: [
      'fn f() { let handles: Vec<_> = input.chunks(size).map(|chunk| s.spawn(move || count(chunk))).collect(); }',
    ],
  },
];
