export default [
  {
    note: 'kotlin/darts',
    remark: 'a-when-for-the-rings',
    triggers: ['val n = when {\nd <= 1 -> 10\nd <= 5 -> 5\nelse -> 0\n}'],
    ignores: ['fun score(x: Double) = if (x > 10) 0 else g(x)'],
  },
  {
    note: 'kotlin/darts',
    remark: 'list-the-rings-in-a-when',
    triggers: ['fun score(x: Double) = if (x > 10) 0 else g(x)'],
    ignores: ['val n = when {\nd <= 1 -> 10\nd <= 5 -> 5\nelse -> 0\n}'],
  },
  {
    note: 'kotlin/darts',
    remark: 'take-any-number',
    triggers: ['fun score(x: Int, y: Double) = 1', 'fun score(x: Any, y: Any) = 1'],
    ignores: ['val n = when {\nd <= 1 -> 10\nd <= 5 -> 5\nelse -> 0\n}'],
  },
  {
    note: 'kotlin/darts',
    remark: 'measure-with-hypot',
    triggers: ['val d = sqrt(x * x + y * y)'],
    ignores: ['val n = when {\nd <= 1 -> 10\nd <= 5 -> 5\nelse -> 0\n}'],
  },
];
