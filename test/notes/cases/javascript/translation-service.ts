export default [
  {
    note: 'javascript/translation-service',
    remark: 'build-batch-on-free',
    triggers: ['class T { batch(texts) { return texts.map((t) => this.api.fetch(t)); } }'],
    ignores: ['class T { batch(texts) { return texts.map((t) => this.free(t)); } }'],
  },
];
