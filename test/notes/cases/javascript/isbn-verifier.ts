export default [
  {
    note: 'javascript/isbn-verifier',
    remark: 'the-shape-in-one-pattern',
    triggers: ['const ok = /^\\d{9}[\\dX]$/.test(code);'],
    ignores: ['const ok = code.length === 10;'],
  },
  {
    note: 'javascript/isbn-verifier',
    remark: 'check-the-shape-before-adding-up',
    triggers: ['const ok = code.length === 10;'],
    ignores: ['const ok = /^\\d{9}[\\dX]$/.test(code);'],
  },
];
