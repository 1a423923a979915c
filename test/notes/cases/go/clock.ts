export default [
  {
    note: 'go/clock',
    remark: 'wrap-with-instead-of-a-loop',
    triggers: [
      'package p\nfunc f() {\nfor m < 0 {\nm += 60\nh--\n}\n}',
      'package p\nfunc f() {\nfor m >= 60 {\nm -= 60\nh++\n}\n}',
    ],
    ignores: ['package p\nfunc f() {\nif m < 0 {\nm += minutesPerDay\n}\n}'],
  },
  {
    note: 'go/clock',
    remark: 'store-a-single-number',
    triggers: ['type Clock struct{ hours, minutes int }'],
    ignores: ['type Clock struct{ minutes int }'],
  },
  {
    note: 'go/clock',
    remark: 'normalise-in-one-place',
    triggers: ['func (c Clock) Add(m int) Clock { return Clock{(c.m + m) % 1440} }'],
    ignores: ['func (c Clock) Add(m int) Clock { return New(0, c.m+m) }'],
  },
  {
    note: 'go/clock',
    remark: 'let-sprintf-add-the-zeros',
    triggers: ['func f() {\nif h < 10 {\ns = "0" + s\n}\n}'],
    ignores: ['func f() {\ns := fmt.Sprintf("%02d", h)\n}'],
  },
  {
    note: 'go/clock',
    remark: 'keep-the-fields-unexported',
    triggers: ['type Clock struct{ Minutes int }'],
    ignores: ['type Clock struct{ minutes int }'],
  },
  {
    note: 'go/clock',
    remark: 'everything-goes-through-new',
    triggers: ['func (c Clock) Add(m int) Clock { return New(0, c.m+m) }'],
    ignores: ['func (c Clock) Add(m int) Clock { return c }'],
  },
];
