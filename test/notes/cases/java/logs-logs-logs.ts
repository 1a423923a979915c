export default [
  {
    note: 'java/logs-logs-logs',
    remark: 'let-the-enum-carry-its-code',
    triggers: ['String getOutputForShortLog() { switch (level) { default: return "0"; } }'],
    ignores: ['String getOutputForShortLog() { return level.code() + ":" + message; }'],
  },
];
