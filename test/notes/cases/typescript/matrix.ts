export default [
  {
    note: 'typescript/matrix',
    remark: 'parse-the-text-once',
    triggers: ["class M { get rows() { return this.text.split('\\n'); } }"],
    ignores: ["class M { constructor(t) { this.rows = t.split('\\n'); } }"],
  },
  {
    note: 'typescript/matrix',
    remark: 'transpose-with-map',
    triggers: ['for (const r of rows) { for (const c of r) go(c); }'],
    ignores: ['for (const r of rows) go(r);'],
  },
  {
    note: 'typescript/matrix',
    remark: 'numbers-in-one-step',
    triggers: ["const row = line.split(' ').map(Number);"],
    ignores: ["const row = line.split(' ');"],
  },
  {
    note: 'typescript/matrix',
    remark: 'count-the-columns-not-the-rows',
    triggers: [
      'const columns = rows.map((_, i) => rows.map((row) => row[i]));',
      'for (let i = 0; i < this.rows.length; i++) { columns.push(this.rows.map((row) => row[i])); }',
      'for (let i = 0; i < rows.length; i++) { columns[i] = rows.map((row: number[]) => row[i]); }',
    ],
    ignores: [
      'const columns = rows[0].map((_, i) => rows.map((row) => row[i]));',
      'for (let i = 0; i < rows[0].length; i++) { columns.push(rows.map((row) => row[i])); }',
      'for (let i = 0; i < first.length; i++) { columns.push(rows.map((row) => row[i])); }',
    ],
  },
];
