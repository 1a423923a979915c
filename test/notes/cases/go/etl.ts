export default [
  {
    note: 'go/etl',
    remark: 'name-the-keys-and-values',
    triggers: ['func f() {\nfor k, v := range in {\nuse(k, v)\n}\n}'],
    ignores: ['func f() {\nfor score, letters := range in {\nuse(score, letters)\n}\n}'],
  },
];
