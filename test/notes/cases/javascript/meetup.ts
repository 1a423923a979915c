export default [
  {
    note: 'javascript/meetup',
    remark: 'the-weeks-as-data',
    triggers: ['const FIRST_DAY = { first: 1, teenth: 13 };'],
    ignores: ["const isTeenth = week === 'teenth';"],
  },
  {
    note: 'javascript/meetup',
    remark: 'treat-every-description-as-a-week',
    triggers: ["const day = week === 'teenth' ? teenth(days) : nth(days, week);"],
    ignores: ['const FIRST_DAY = { first: 1, teenth: 13 };'],
  },
];
