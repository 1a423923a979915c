export default [
  {
    note: 'javascript/complex-numbers',
    remark: 'return-a-new-number',
    triggers: ['class C { add(o) { this.re += o.re; return this; } }'],
    ignores: ['class C { add(o) { return new C(this.re + o.re); } }'],
  },
  {
    note: 'javascript/complex-numbers',
    remark: 'let-math-hypot-give-the-absolute-value',
    triggers: ['const abs = Math.sqrt(re ** 2 + im ** 2);'],
    ignores: ['const abs = Math.hypot(re, im);'],
  },
];
