export default [
  {
    note: 'rust/parallel-letter-frequency',
    remark: 'scoped-threads-can-borrow',
    triggers: ['fn f() { let text = chunk.concat(); handles.push(thread::spawn(move || count(&text))); }'],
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
    triggers: ['fn f() { input.chunks(worker_count) }'],
    ignores: ['fn f() { input.chunks(input.len().div_ceil(worker_count).max(1)) }'],
  },
];
