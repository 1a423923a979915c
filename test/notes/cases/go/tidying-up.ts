export default [
  {
    note: 'go/tidying-up',
    remark: 'remove-the-debugging-output',
    triggers: ['func f() {\nlog.Println(value)\n}', 'func f() {\nlog.Printf(value)\n}'],
    ignores: ['func f() {\nfmt.Printf("Invalid size: %d", n)\n}', 'func main() {\nfmt.Println(total)\n}'],
    fixes: [
      ['func f() {\nfmt.Println(total)\nreturn total\n}', 'func f() {\nreturn total\n}'],
      ['func f() {\nfmt.Printf(value)\n}', 'func f() {\n}'],
      ['func f() {\nfmt.Print(value)\n}', 'func f() {\n}'],
      ['func f() {\nprintln(value)\n}', 'func f() {\n}'],
    ],
  },
  {
    note: 'go/tidying-up',
    remark: 'remove-the-main-function',
    triggers: ['package leap\nfunc main() {\ntry()\n}'],
    ignores: ['package main\nfunc main() {\ntry()\n}'],
  },
  {
    note: 'go/tidying-up',
    remark: 'remove-the-stubs-comments',
    triggers: ['// TODO: define the limit\nconst limit = 3'],
    ignores: ['// limit is the most that fit.\nconst limit = 3'],
  },
  {
    note: 'go/tidying-up',
    remark: 'delete-the-commented-out-code',
    triggers: ['// total := a + b\nfunc f() {}'],
    ignores: ['// if the list is empty, stop\nfunc f() {}'],
  },
  {
    note: 'go/tidying-up',
    remark: 'remove-the-code-that-cannot-be-reached',
    triggers: ['func f() {\nreturn 1\npanic("not implemented")\n}'],
    ignores: ['func f() {\nif ok {\nreturn 1\n}\npanic("no value")\n}'],
  },
];
