export default [
  {
    note: 'javascript/numbers',
    remark: 'convert-explicitly',
    triggers: ['const n = +text;'],
    ignores: ['const n = a + b;'],
    fixes: [
      ["const text = count + '';", 'const text = String(count);'],
      ['const n = +text;', 'const n = Number(text);'],
      ["const text = '' + n;", 'const text = String(n);'],
    ],
  },
  {
    note: 'javascript/numbers',
    remark: 'use-the-exponent-operator',
    ignores: ['const area = side ** 2;'],
    fixes: [['const area = Math.pow(side, 2);', 'const area = side ** 2;']],
  },
  {
    note: 'javascript/numbers',
    remark: 'round-with-math-not-parseint',
    ignores: ['const hours = parseInt(text);'],
    fixes: [['const hours = parseInt(minutes / 60);', 'const hours = Math.trunc(minutes / 60);']],
  },
  {
    note: 'javascript/numbers',
    remark: 'stop-at-the-square-root',
    triggers: ['for (let d = 2; d < n; d++) { if (n % d === 0) return false; }'],
    ignores: ['for (let d = 2; d * d <= n; d++) { if (n % d === 0) return false; }'],
  },
  {
    note: 'javascript/numbers',
    remark: 'rounding-makes-the-dice-unfair',
    triggers: ['const roll = Math.round(Math.random() * 5) + 1;'],
    ignores: ['const roll = Math.floor(Math.random() * 6) + 1;'],
  },
  {
    note: 'javascript/numbers',
    remark: 'shuffle-without-sort',
    triggers: ['names.sort(() => Math.random() - 0.5);', 'xs.sort(() => 0.5 - Math.random());'],
    ignores: ['names.sort((a, b) => a - b);'],
  },
  {
    note: 'javascript/numbers',
    remark: 'include-the-square-root-itself',
    triggers: ['for (let d = 2; d < Math.sqrt(n); d++) { if (n % d === 0) return false; }'],
    ignores: ['for (let d = 2; d <= Math.sqrt(n); d++) { if (n % d === 0) return false; }'],
  },
  {
    note: 'javascript/numbers',
    remark: 'find-the-common-divisor-with-euclids-algorithm',
    triggers: ['for (let d = a; d > 1; d--) { if (a % d === 0 && b % d === 0) return d; }'],
    ignores: ['for (let d = 2; d < a; d++) { if (a % d === 0) return d; }'],
  },
  {
    note: 'javascript/numbers',
    remark: 'round-down-for-a-random-whole-number',
    triggers: ['const roll = Math.ceil(Math.random() * 6);'],
    ignores: ['const roll = Math.floor(Math.random() * 6) + 1;'],
  },
  {
    note: 'javascript/numbers',
    remark: 'let-math-abs-drop-the-sign',
    triggers: ['const size = n < 0 ? -n : n;'],
    ignores: ['const size = n < 0 ? 0 : n;'],
  },
];
