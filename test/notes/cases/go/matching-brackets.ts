export default [
  {
    note: 'go/matching-brackets',
    remark: 'a-stack',
    triggers: ['func f() {\nstack = stack[:len(stack)-1]\n}', 'func f() {\nopen := stack.Pop()\n}'],
    ignores: ['func f() {\ntext = strings.ReplaceAll(text, "()", "")\n}'],
  },
  {
    note: 'go/matching-brackets',
    remark: 'try-a-stack',
    triggers: ['func f() {\ntext = strings.ReplaceAll(text, "()", "")\n}'],
    ignores: ["func f() {\nstack = append(stack, '(')\n}"],
  },
];
