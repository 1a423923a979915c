export default [
  {
    note: 'go/election-day',
    remark: 'take-the-parameters-address',
    triggers: ['func NewVoteCounter(n int) *int {\np := &n\nreturn p\n}'],
    ignores: ['func NewVoteCounter(n int) *int { return &n }'],
  },
  {
    note: 'go/election-day',
    remark: 'go-follows-the-pointer-for-you',
    ignores: ['func f() {\nreturn result.Name\n}'],
    fixes: [['func f() {\nreturn (*result).Name\n}', 'func f() {\nreturn result.Name\n}']],
  },
  {
    note: 'go/election-day',
    remark: 'a-check-for-nil',
    triggers: ['func f() {\nif counter == nil {\nreturn 0\n}\n}', 'func f() {\ncounter != nil\n}'],
    ignores: ['func f() {\nreturn *counter\n}'],
  },
];
