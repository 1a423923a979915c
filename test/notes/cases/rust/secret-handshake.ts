export default [
  {
    note: 'rust/secret-handshake',
    remark: 'actions-in-a-table',
    triggers: ['const ACTIONS: [&str; 2] = ["wink", "jump"];'],
    ignores: ['fn f() { if n & 1 != 0 { actions.push("wink"); } }'],
  },
  {
    note: 'rust/secret-handshake',
    remark: 'keep-the-actions-in-a-table',
    triggers: ['fn f() { if n & 1 != 0 { actions.push("wink"); } }'],
    ignores: ['const ACTIONS: [&str; 2] = ["wink", "jump"];'],
  },
];
