export default [
  {
    note: 'javascript/run-length-encoding',
    remark: 'let-replace-find-the-runs',
    triggers: ['for (const c of text) { go(c); }'],
    ignores: ['text.replace(/(.)\\1+/g, shorten);'],
  },
];
