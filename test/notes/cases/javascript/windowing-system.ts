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
    triggers: ['this.size.width = w;', 'class W { move(p) { this.position.x = p.x; } }'],
    ignores: ['this.size.resize(w, h);'],
  },
  {
    note: 'javascript/windowing-system',
    remark: 'limit-the-values-with-math-min-and-math-max',
    triggers: ['if (width > this.screenSize.width) { width = 800; }'],
    ignores: ['const width = Math.min(size.width, this.screenSize.width);'],
  },
];
