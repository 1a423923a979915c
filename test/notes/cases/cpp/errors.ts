export default [
  {
    note: 'cpp/errors',
    remark: 'give-the-exception-a-message',
    triggers: ['void f() { throw std::domain_error(""); }'],
    ignores: ['void f() { throw std::domain_error("lengths differ"); }'],
  },
  {
    note: 'cpp/errors',
    remark: 'throw-an-exception-object',
    triggers: ['void f() { throw "too long"; }'],
    ignores: ['void f() { throw std::domain_error("too long"); }'],
  },
  {
    note: 'cpp/errors',
    remark: 'catch-by-const-reference',
    triggers: ['void f() { try { run(); } catch (std::exception e) { stop(); } }'],
    ignores: ['void f() { try { run(); } catch (const std::exception& e) { stop(); } }'],
  },
  {
    note: 'cpp/errors',
    remark: 'check-instead-of-catching',
    triggers: ['void f() { try { use(m.at(k)); } catch (const std::out_of_range&) { stop(); } }'],
    ignores: ['void f() { if (m.count(k)) use(m.at(k)); }'],
  },
];
