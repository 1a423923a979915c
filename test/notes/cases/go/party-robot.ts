export default [
  {
    note: 'go/party-robot',
    remark: 'Reuse Welcome',
    triggers: ['func AssignTable(n string) string { return fmt.Sprintf("Welcome to my party, %s!", n) }'],
    ignores: ['func AssignTable(n string) string { return Welcome(n) + "\\n" }'],
  },
  {
    note: 'go/party-robot',
    remark: 'Let the verbs do the formatting',
    triggers: ['func f() {\ns := "table " + strconv.Itoa(table)\n}'],
    ignores: ['func f() {\ns := fmt.Sprintf("table %03d", table)\n}'],
  },
  {
    note: 'go/party-robot',
    remark: 'Break up the long format string',
    triggers: [
      'func f() {\ns := "hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello hello "\n}',
    ],
    ignores: ['func f() {\ns := "hello"\n}'],
  },
  {
    note: 'go/party-robot',
    remark: 'Choose the verb for the type',
    triggers: ['func f() {\ns := fmt.Sprintf("%v years", age)\n}'],
    ignores: ['func f() {\ns := fmt.Sprintf("%d years", age)\n}'],
  },
  {
    note: 'go/party-robot',
    remark: 'Padding with a verb',
    triggers: ['func f() {\ns := fmt.Sprintf("%03d", table)\n}'],
    ignores: ['func f() {\ns := fmt.Sprintf("%d", table)\n}'],
  },
];
