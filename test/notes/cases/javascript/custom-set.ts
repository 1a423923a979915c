export default [
  {
    note: 'javascript/custom-set',
    remark: 'build-the-set-yourself',
    triggers: ['const items = new Set(initial);'],
    ignores: ['const items = [...initial];'],
  },
];
