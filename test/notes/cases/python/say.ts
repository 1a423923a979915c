export default [
  {
    note: 'python/say',
    remark: 'treat-every-scale-alike',
    triggers: ['if n >= 10**6:\n    words.append(" million")'],
    ignores: ['SCALES = ((10**6, "million"),)'],
  },
];
