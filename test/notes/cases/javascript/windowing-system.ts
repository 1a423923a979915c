export default [
  {
    note: 'javascript/windowing-system',
    remark: 'Give the limiting a name',
    triggers: [
      'class W { f() { Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); Math.max(a, b); } }',
    ],
    ignores: ['class W { f() { Math.max(a, b); } }'],
  },
  {
    note: 'javascript/windowing-system',
    remark: 'Use the methods of Size and Position',
    triggers: ['this.size.width = w;'],
    ignores: ['this.size.resize(w, h);'],
  },
];
