export default [
  {
    note: 'java/darts',
    remark: 'Let hypot find the distance',
    ignores: ['double distance = Math.hypot(x, y);'],
    fixes: [['double distance = Math.sqrt(x * x + y * y);', 'double distance = Math.hypot(x, y);']],
  },
  {
    note: 'java/darts',
    remark: 'Check one radius per ring',
    triggers: ['boolean middle = d > 1 && d <= 5;'],
    ignores: ['boolean middle = d <= 5;'],
  },
  {
    note: 'java/darts',
    remark: 'Name the radii',
    triggers: ['boolean middle = d <= 5;'],
    ignores: ['boolean middle = d <= MIDDLE_RADIUS;'],
  },
  {
    note: 'java/darts',
    remark: 'The distance has a name',
    triggers: ['double distance = Math.hypot(x, y);'],
    ignores: ['double limit = 10;'],
  },
];
