export default [
  {
    note: 'haskell/lucians-luscious-lasagna',
    remark: 'functions-that-build-on-each-other',
    triggers: ['elapsedTimeInMinutes n m = preparationTimeInMinutes n + m'],
    ignores: ['elapsedTimeInMinutes n m = n * 2 + m'],
  },
  {
    note: 'haskell/lucians-luscious-lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['elapsedTimeInMinutes n m = n * 2 + m'],
    ignores: ['elapsedTimeInMinutes n m = preparationTimeInMinutes n + m'],
  },
];
