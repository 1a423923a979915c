export default [
  {
    note: 'go/logs-logs-logs',
    remark: 'replace-with-the-strings-package',
    triggers: ['func Replace(log string) {\nfor _, r := range log {\nuse(r)\n}\n}'],
    ignores: ['func Replace(log string) string { return strings.ReplaceAll(log, a, b) }'],
  },
  {
    note: 'go/logs-logs-logs',
    remark: 'count-runes-with-utf8',
    ignores: ['func f() {\nreturn len(log)\n}'],
    fixes: [
      [
        'package p\n\nfunc f() int { return len([]rune(log)) }',
        'package p\n\nimport "unicode/utf8"\n\nfunc f() int { return utf8.RuneCountInString(log) }',
      ],
    ],
  },
  {
    note: 'go/logs-logs-logs',
    remark: 'characters-not-bytes',
    triggers: ['func f() {\nreturn utf8.RuneCountInString(log)\n}'],
    ignores: ['func f() {\nreturn len(log)\n}'],
  },
];
