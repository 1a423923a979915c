export default [
  {
    note: 'csharp/logs-logs-logs',
    remark: 'take-the-number-from-the-enum',
    triggers: ['class C { string OutputForShortLog(L l) => l switch { L.Fatal => "42", _ => "0" }; }'],
    ignores: ['class C { string OutputForShortLog(L l) => $"{(int)l}"; }'],
  },
];
