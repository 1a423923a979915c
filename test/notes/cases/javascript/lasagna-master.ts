export default [
  {
    note: 'javascript/lasagna-master',
    remark: 'default-the-time-in-the-signature',
    triggers: [
      'function preparationTime(l, t) { if (t) return l.length * t; return l.length * 2; }',
      'function preparationTime(layers, minutes) { minutes ??= 2; }',
    ],
    ignores: ['function preparationTime(l, t = 2) { return l.length * t; }'],
  },
  {
    note: 'javascript/lasagna-master',
    remark: 'name-the-amounts',
    triggers: ['noodles += 50;'],
    ignores: ['const GRAMS_PER_LAYER = 50;'],
  },
  {
    note: 'javascript/lasagna-master',
    remark: 'a-default-in-the-signature',
    triggers: ['function f(l, t = 2) {}'],
    ignores: ['function f(l, t) {}'],
  },
];
