export default [
  {
    note: 'cpp/troll-the-trolls',
    remark: 'compare-the-statuses-directly',
    triggers: ['bool has_priority(S a, S b) { if (a == S::mod) return b != S::mod; return false; }'],
    ignores: ['bool has_priority(S a, S b) { return a > b; }'],
  },
  {
    note: 'cpp/troll-the-trolls',
    remark: 'switch-on-the-enum-itself',
    triggers: ['void f() { switch (static_cast<int>(action)) { case 0: return true; } }'],
    ignores: ['void f() { switch (action) { case Action::read: return true; } }'],
  },
  {
    note: 'cpp/troll-the-trolls',
    remark: 'decide-the-permissions-with-a-switch',
    triggers: [
      'bool permission_check(A a, S s) { if (a == A::read) return true; if (a == A::write) return s != S::guest; return false; }',
    ],
    ignores: ['bool permission_check(A a, S s) { switch (a) { case A::read: return true; } }'],
  },
];
