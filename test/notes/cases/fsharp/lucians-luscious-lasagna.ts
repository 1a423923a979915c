export default [
  {
    note: 'fsharp/lucians-luscious-lasagna',
    remark: 'functions-that-build-on-each-other',
    triggers: ['let elapsedTimeInMinutes n m = preparationTimeInMinutes n + m\n'],
    ignores: ['let elapsedTimeInMinutes n m = n * 2 + m\n'],
  },
  {
    note: 'fsharp/lucians-luscious-lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['let elapsedTimeInMinutes n m = n * 2 + m\n'],
    ignores: ['let elapsedTimeInMinutes n m = preparationTimeInMinutes n + m\n'],
  },
  {
    note: 'fsharp/lucians-luscious-lasagna',
    remark: 'reuse-the-expected-time',
    triggers: ['let remainingMinutesInOven m = 40 - m\n'],
    ignores: ['let elapsedTimeInMinutes n m = preparationTimeInMinutes n + m\n'],
  },
  {
    note: 'fsharp/lucians-luscious-lasagna',
    remark: 'name-the-minutes-for-a-layer',
    triggers: ['let preparationTimeInMinutes n = n * 2\n'],
    ignores: ['let elapsedTimeInMinutes n m = preparationTimeInMinutes n + m\n'],
  },
];
