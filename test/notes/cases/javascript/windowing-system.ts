export default [
  {
    note: 'javascript/windowing-system',
    remark: 'give-the-limiting-a-name',
    triggers: [
      'class W { f() { Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); } }',
    ],
    ignores: ['class W { f() { Math.max(a, b); } }'],
  },
  {
    note: 'javascript/windowing-system',
    remark: 'use-the-methods-of-size-and-position',
    triggers: ['this.size.width = w;'],
    ignores: ['this.size.resize(w, h);'],
  },
];
