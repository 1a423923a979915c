export default [
  {
    note: 'javascript/run-length-encoding',
    remark: 'let-replace-find-the-runs',
    triggers: ['for (const c of text) { go(c); }'],
    ignores: ['text.replace(/(.)\\1+/g, shorten);'],
  },
  {
    note: 'javascript/run-length-encoding',
    remark: 'runs-found-by-a-back-reference',
    triggers: ['const runs = text.match(/(.)\\1*/g);'],
    ignores: ["const runs = text.split('');"],
  },
];
