export default [
  {
    note: 'go/interest-is-interesting',
    remark: 'reuse-annualbalanceupdate',
    triggers: ['func YearsBeforeDesiredBalance() {\nfor b < t {\nb += Interest(b)\n}\n}'],
    ignores: ['func YearsBeforeDesiredBalance() {\nfor b < t {\nb = AnnualBalanceUpdate(b)\n}\n}'],
  },
  {
    note: 'go/interest-is-interesting',
    remark: 'stop-when-the-target-is-reached',
    triggers: ['func f() {\nfor balance <= targetBalance {\nyears++\n}\n}'],
    ignores: ['func f() {\nfor balance < targetBalance {\nyears++\n}\n}'],
  },
  {
    note: 'go/interest-is-interesting',
    remark: 'name-the-rates',
    triggers: ['func f() {\nreturn 3.213\n}', 'func f() {\nreturn float32(3.213)\n}'],
    ignores: ['func f() {\nreturn overdraftRate\n}'],
  },
];
