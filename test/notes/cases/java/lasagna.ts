export default [
  {
    note: 'java/lasagna',
    remark: 'reuse-the-expected-time',
    ignores: ['int left = expectedMinutesInOven() - actual;'],
    fixes: [['int left = 40 - actual;', 'int left = expectedMinutesInOven() - actual;']],
  },
  {
    note: 'java/lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['int totalTimeInMinutes(int layers, int baked) { return layers * PER_LAYER + baked; }'],
    ignores: ['int totalTimeInMinutes(int layers, int baked) { return preparationTimeInMinutes(layers) + baked; }'],
  },
  {
    note: 'java/lasagna',
    remark: 'name-the-minutes-per-layer',
    triggers: ['int minutes = layers * 2;'],
    ignores: ['int minutes = layers * MINUTES_PER_LAYER;'],
  },
  {
    note: 'java/lasagna',
    remark: 'methods-built-on-each-other',
    triggers: ['int totalTimeInMinutes(int layers, int baked) { return preparationTimeInMinutes(layers) + baked; }'],
    ignores: ['int totalTimeInMinutes(int layers, int baked) { return layers * 2 + baked; }'],
  },
];
