export default [
  {
    note: 'cpp/log-levels',
    remark: 'reuse-message-and-log-level',
    triggers: ["std::string reformat(std::string l) { return l.substr(l.find(' ')); }"],
    ignores: ['std::string reformat(std::string l) { return message(l) + log_level(l); }'],
  },
  {
    note: 'cpp/log-levels',
    remark: 'keep-a-position-in-a-size-t',
    triggers: ['void f() { int at = line.find(":"); }'],
    ignores: ['void f() { std::size_t at = line.find(":"); }'],
  },
  {
    note: 'cpp/log-levels',
    remark: 'substr-goes-to-the-end-by-itself',
    triggers: ['void f() { return line.substr(at, line.size()); }'],
    ignores: ['void f() { return line.substr(at); }'],
  },
  {
    note: 'cpp/log-levels',
    remark: 'find-the-separator-instead-of-listing-the-levels',
    triggers: ['void f() { if (line.find("INFO") == 1) return "INFO"; }'],
    ignores: ['void f() { return line.substr(1, line.find("]") - 1); }'],
  },
  {
    note: 'cpp/log-levels',
    remark: 'explain-the-offset',
    triggers: ['void f() { return line.substr(line.find(":") + 2); }'],
    ignores: ['void f() { return line.substr(line.find(separator) + separator.size()); }'],
  },
  {
    note: 'cpp/log-levels',
    remark: 'built-from-the-other-two',
    triggers: ['std::string reformat(std::string l) { return message(l) + log_level(l); }'],
    ignores: ['std::string reformat(std::string l) { return l; }'],
  },
  {
    note: 'cpp/log-levels',
    remark: 'join-the-parts-with-plus',
    triggers: ['void f() { std::ostringstream out; }'],
    ignores: ['void f() { return message(line) + " (" + log_level(line) + ")"; }'],
  },
];
