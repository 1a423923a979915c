export default [
  {
    note: 'go/party-robot',
    remark: 'reuse-welcome',
    triggers: ['func AssignTable(n string) string { return fmt.Sprintf("Welcome to my party, %s!", n) }'],
    ignores: ['func AssignTable(n string) string { return Welcome(n) + "\\n" }'],
  },
  {
    note: 'go/party-robot',
    remark: 'let-the-verbs-do-the-formatting',
    triggers: [
      'func f() {\ns := "table " + strconv.Itoa(table)\n}',
      'func f() {\nstrconv.FormatFloat(value)\n}',
      'func f() {\nfloat64(table)\n}',
    ],
    ignores: ['func f() {\ns := fmt.Sprintf("table %03d", table)\n}'],
  },
  {
    note: 'go/party-robot',
    remark: 'break-up-the-long-format-string',
    triggers: [
      'func f() {\ns := "hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello "\n}',
    ],
    ignores: ['func f() {\ns := "hello"\n}'],
  },
  {
    note: 'go/party-robot',
    remark: 'choose-the-verb-for-the-type',
    triggers: ['func f() {\ns := fmt.Sprintf("%v years", age)\n}'],
    ignores: ['func f() {\ns := fmt.Sprintf("%d years", age)\n}'],
  },
  {
    note: 'go/party-robot',
    remark: 'padding-with-a-verb',
    triggers: ['func f() {\ns := fmt.Sprintf("%03d", table)\n}'],
    ignores: ['func f() {\ns := fmt.Sprintf("%d", table)\n}'],
  },
];
