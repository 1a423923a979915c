export default [
  {
    note: 'cpp/secret-handshake',
    remark: 'the-number-is-already-binary',
    triggers: ['void f() { bits += n % 2; }', 'void f() { auto answer = done.to_string(); }'],
    ignores: ['void f() { if (n & 1) wink(); }'],
  },
  {
    note: 'cpp/secret-handshake',
    remark: 'testing-the-bits',
    triggers: ['void f() { if (n & 1) g(); }'],
    ignores: ['void f() { g(n % 2); }'],
  },
  {
    note: 'cpp/secret-handshake',
    remark: 'keep-the-actions-in-a-table',
    triggers: [
      'void f() { if (n & 1) v.push_back("wink"); if (n & 2) v.push_back("double blink"); if (n & 4) v.push_back("close your eyes"); if (n & 8) v.push_back("jump"); }',
    ],
    ignores: ['void f() { for (int i = 0; i < 4; ++i) if (n & (1 << i)) v.push_back(actions[i]); }'],
  },
];
