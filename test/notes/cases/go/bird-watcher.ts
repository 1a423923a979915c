export default [
  {
    note: 'go/bird-watcher',
    remark: 'reuse-totalbirdcount',
    triggers: ['func BirdsInWeek(d []int) {\nfor i := 0; i < 7; i++ {\nn += d[i]\n}\n}'],
    ignores: ['func BirdsInWeek(d []int) int { return TotalBirdCount(d[:7]) }'],
  },
  {
    note: 'go/bird-watcher',
    remark: 'step-by-two',
    triggers: [
      'func f() {\nif i%2 == 0 {\nd[i]++\n}\n}',
      'func f() {\ni%2 == 1\n}',
      'func f() {\ni%2 != 0\n}',
      'func f() {\nindex%2 != 1\n}',
    ],
    ignores: ['func f() {\nfor i := 0; i < n; i += 2 {\nd[i]++\n}\n}'],
  },
  {
    note: 'go/bird-watcher',
    remark: 'name-the-days-in-a-week',
    triggers: ['func BirdsInWeek(w int) { use(d[w*7-7 : w*7]) }'],
    ignores: ['func BirdsInWeek(w int) { use(d[w*daysPerWeek:]) }'],
  },
  {
    note: 'go/bird-watcher',
    remark: 'every-second-day',
    triggers: ['func f() {\nfor i := 0; i < n; i += 2 {\nd[i]++\n}\n}'],
    ignores: ['func f() {\ni++\n}'],
  },
];
