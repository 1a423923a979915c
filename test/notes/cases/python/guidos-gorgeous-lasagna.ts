export default [
  {
    note: 'python/guidos-gorgeous-lasagna',
    remark: 'name-the-minutes-per-layer',
    triggers: ['def preparation_time_in_minutes(layers):\n    return layers * 2'],
    ignores: ['def preparation_time_in_minutes(layers):\n    return layers * PREPARATION_TIME'],
  },
  {
    note: 'python/guidos-gorgeous-lasagna',
    remark: 'reuse-the-preparation-time',
    triggers: ['def elapsed_time_in_minutes(layers, baked):\n    return layers * PREPARATION_TIME + baked'],
    ignores: ['def elapsed_time_in_minutes(layers, baked):\n    return preparation_time_in_minutes(layers) + baked'],
  },
  {
    note: 'python/guidos-gorgeous-lasagna',
    remark: 'use-the-bake-time-constant',
    ignores: ['left = EXPECTED_BAKE_TIME - elapsed'],
    fixes: [['left = 40 - elapsed', 'left = EXPECTED_BAKE_TIME - elapsed']],
  },
  {
    note: 'python/guidos-gorgeous-lasagna',
    remark: 'functions-built-on-each-other',
    triggers: ['total = preparation_time_in_minutes(layers) + baked'],
    ignores: ['total = layers * 2 + baked'],
  },
];
