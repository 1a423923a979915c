export default [
  {
    note: 'java/darts',
    remark: 'let-hypot-find-the-distance',
    ignores: ['double distance = Math.hypot(x, y);'],
    fixes: [
      ['double distance = Math.sqrt(x * x + y * y);', 'double distance = Math.hypot(x, y);'],
      ['double d = Math.sqrt(Math.pow(x, 2) + Math.pow(y, 2));', 'double d = Math.hypot(x, y);'],
    ],
  },
  {
    note: 'java/darts',
    remark: 'check-one-radius-per-ring',
    triggers: ['boolean middle = d > 1 && d <= 5;'],
    ignores: ['boolean middle = d <= 5;'],
  },
  {
    note: 'java/darts',
    remark: 'name-the-radii',
    triggers: ['boolean middle = d <= 5;'],
    ignores: ['boolean middle = d <= MIDDLE_RADIUS;'],
  },
  {
    note: 'java/darts',
    remark: 'the-distance-has-a-name',
    triggers: ['double distance = Math.hypot(x, y);'],
    ignores: ['double limit = 10;'],
  },
];
