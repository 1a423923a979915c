export default [
  {
    note: 'javascript/list-ops',
    remark: 'write-it-without-the-built-in',
    triggers: ['class L { map(f) { return new L(this.values.map(f)); } }'],
    ignores: ['class L { map(f) { return this.foldl(f); } }'],
  },
  {
    note: 'javascript/list-ops',
    remark: 'build-on-the-fold',
    triggers: ['class List { length() { return this.foldl((n) => n + 1, 0); } }'],
    ignores: ['class List { length() { return this.size; } }'],
  },
  {
    note: 'javascript/list-ops',
    remark: 'let-foldl-do-the-walking',
    triggers: ['class List { length() { let n = 0; for (const _ of this.values) n++; return n; } }'],
    ignores: ['class List { length() { return this.foldl((n) => n + 1, 0); } }'],
  },
  {
    note: 'javascript/list-ops',
    remark: 'copy-the-list-once',
    triggers: ['for (const v of values) { kept = [...kept, v]; }'],
    ignores: ['const both = [...first, ...second];'],
  },
];
