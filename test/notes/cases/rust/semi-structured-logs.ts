export default [
  {
    note: 'rust/semi-structured-logs',
    remark: 'write-the-format-once',
    triggers: ['fn f() { a("[INFO]: "); a("[ERROR]: "); }'],
    ignores: ['fn f() { format!("[{label}]: {message}") }'],
  },
  {
    note: 'rust/semi-structured-logs',
    remark: 'list-every-level',
    triggers: ['fn f() { match level { Level::Info => 1, _ => 2 } }'],
    ignores: ['fn f() { match level { Level::Info => 1, Level::Error => 2 } }'],
  },
  {
    note: 'rust/semi-structured-logs',
    remark: 'debug-output-is-not-a-format',
    triggers: ['fn f() { format!("{:?}", level) }'],
    ignores: ['fn f() { format!("{}", level) }'],
  },
  {
    note: 'rust/semi-structured-logs',
    remark: 'the-helpers-go-through-log',
    triggers: ['fn f() { log(LogLevel::Info, message) }'],
    ignores: ['fn f() { info(message) }'],
  },
];
