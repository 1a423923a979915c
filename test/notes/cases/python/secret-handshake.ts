export default [
  {
    note: 'python/secret-handshake',
    remark: 'keep-the-actions-in-a-table',
    triggers: ['if bits[-1] == "1":\n    out.append("wink")\nif bits[-2] == "1":\n    out.append("double blink")'],
    ignores: ['ACTIONS = ("wink", "double blink")'],
  },
  {
    note: 'python/secret-handshake',
    remark: 'pair-each-action-with-its-digit',
    triggers: ['while index > 0:\n    index -= 1'],
    ignores: ['pairs = zip(ACTIONS, reversed(code))'],
  },
];
