export default [
  {
    note: 'go/secret-handshake',
    remark: 'actions-in-a-table',
    triggers: ['var actions = []string{"wink", "jump"}'],
    ignores: ['func f() {\nif code&1 != 0 { steps = append(steps, "wink") }\n}'],
  },
  {
    note: 'go/secret-handshake',
    remark: 'keep-the-actions-in-a-table',
    triggers: ['func f() {\nif code&1 != 0 { steps = append(steps, "wink") }\n}'],
    ignores: ['var actions = []string{"wink", "jump"}'],
  },
];
