export default [
  {
    note: 'javascript/lasagna',
    remark: 'reuse-preparationtimeinminutes',
    triggers: ['export function totalTimeInMinutes(n, m) { return n * 2 + m; }'],
    ignores: ['export function preparationTimeInMinutes(n) { return n * 2; }'],
  },
  {
    note: 'javascript/lasagna',
    remark: 'use-the-constants',
    ignores: ['const left = EXPECTED_MINUTES_IN_OVEN - elapsed;'],
    fixes: [
      ['const left = 40 - elapsed;', 'const left = EXPECTED_MINUTES_IN_OVEN - elapsed;'],
      ['const f = (layers) => layers * 2;', 'const f = (layers) => layers * PREPARATION_MINUTES_PER_LAYER;'],
      ['const f = (layers) => 2 * layers;', 'const f = (layers) => PREPARATION_MINUTES_PER_LAYER * layers;'],
    ],
  },
  {
    note: 'javascript/lasagna',
    remark: 'one-function-built-on-another',
    triggers: ['const total = preparationTimeInMinutes(n) + m;'],
    ignores: ['const total = n * 2 + m;'],
  },
];
