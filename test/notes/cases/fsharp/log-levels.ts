export default [
  {
    note: 'fsharp/log-levels',
    remark: 'reformatting-from-the-parts',
    triggers: ['let reformat line = $"{message line} ({logLevel line})"\n'],
    ignores: ["let message (line: string) = line.Split(':').[1].Trim()\n"],
  },
  {
    note: 'fsharp/log-levels',
    remark: 'keep-a-colon-in-the-message',
    triggers: ["let message (line: string) = line.Split(':').[1].Trim()\n"],
    ignores: ['let reformat line = $"{message line} ({logLevel line})"\n'],
  },
  {
    note: 'fsharp/log-levels',
    remark: 'read-the-level-from-the-line',
    triggers: ['let level (line: string) = if line.Contains "WARNING" then 1 else 0\n'],
    ignores: ['let reformat line = $"{message line} ({logLevel line})"\n'],
  },
];
