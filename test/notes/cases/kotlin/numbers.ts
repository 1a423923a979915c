export default [
  {
    note: 'kotlin/numbers',
    remark: 'use-kotlin-math',
    triggers: ['val d = Math.sqrt(x)'],
    ignores: ['val d = sqrt(x)'],
  },
  {
    note: 'kotlin/numbers',
    remark: 'square-by-multiplying',
    triggers: ['val n = x.toDouble().pow(2).toInt()'],
    ignores: ['val n = x.pow(2)'],
  },
  {
    note: 'kotlin/numbers',
    remark: 'keep-whole-numbers-out-of-float',
    triggers: ['val n = x.toFloat().pow(e).toInt()'],
    ignores: ['val n = x.toFloat().pow(e)'],
  },
  {
    note: 'kotlin/numbers',
    remark: 'wrap-around-with-mod',
    triggers: ['val n = (x % 60 + 60) % 60', 'val n = ((x % 60) + 60) % 60'],
    ignores: ['val n = (x + 1) % 60'],
  },
  {
    note: 'kotlin/numbers',
    remark: 'write-operators-as-operators',
    triggers: ['val b = i.rem(2)'],
    ignores: ['val b = a.equals(b, true)'],
  },
  {
    note: 'kotlin/numbers',
    remark: 'group-the-digits',
    triggers: ['val n = 1000000000'],
    ignores: ['val n = 1_000_000_000'],
  },
  {
    note: 'kotlin/numbers',
    remark: 'stop-at-the-square-root',
    triggers: ['val xs = (1 until n).filter { n % it == 0 }'],
    ignores: ['val xs = (1..root).filter { n % it == 0 }'],
  },
];
