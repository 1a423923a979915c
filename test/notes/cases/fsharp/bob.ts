export default [
  {
    note: 'fsharp/bob',
    remark: 'named-tests',
    triggers: ['let isYelling (s: string) = s = s.ToUpper()\n'],
    ignores: ['let response (s: string) = if s = s.ToUpper() then 1 else 0\n'],
  },
  {
    note: 'fsharp/bob',
    remark: 'name-the-tests',
    triggers: ['let response (s: string) = if s = s.ToUpper() then 1 else 0\n'],
    ignores: ['let isYelling (s: string) = s = s.ToUpper()\n'],
  },
  {
    note: 'fsharp/bob',
    remark: 'let-char-tell-the-letters',
    triggers: ["let isUpper c = c >= 'A' && c <= 'Z'\n"],
    ignores: ['let isYelling (s: string) = s = s.ToUpper()\n'],
  },
];
