export default [
  {
    note: 'typescript/matrix',
    remark: 'Parse the text once',
    triggers: ["class M { get rows() { return this.text.split('\\n'); } }"],
    ignores: ["class M { constructor(t) { this.rows = t.split('\\n'); } }"],
  },
  {
    note: 'typescript/matrix',
    remark: 'Transpose with map',
    triggers: ['for (const r of rows) { for (const c of r) go(c); }'],
    ignores: ['for (const r of rows) go(r);'],
  },
  {
    note: 'typescript/matrix',
    remark: 'Numbers in one step',
    triggers: ["const row = line.split(' ').map(Number);"],
    ignores: ["const row = line.split(' ');"],
  },
];
