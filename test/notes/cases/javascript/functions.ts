export default [
  {
    note: 'javascript/functions',
    remark: 'leave-your-arguments-as-you-found-them',
    triggers: [
      'export const best = (scores) => scores.sort(byValue)[0];',
      'export function first(queue) { return queue.shift(); }',
    ],
    ignores: [
      'export const best = (scores) => [...scores].sort(byValue)[0];',
      'export function f(items) { items = [...items]; return items.sort(); }',
    ],
  },
  {
    note: 'javascript/functions',
    remark: 'use-rest-parameters-instead-of-arguments',
    triggers: ['function sum() { return arguments.length; }'],
    ignores: ['function sum(...ns) { return ns.length; }'],
  },
  {
    note: 'javascript/functions',
    remark: 'make-internal-fields-private',
    triggers: ['class A { constructor(n) { this._n = n; } }'],
    ignores: ['class A { #n; constructor(n) { this.#n = n; } }'],
  },
  {
    note: 'javascript/functions',
    remark: 'return-the-value-directly',
    triggers: ['function f(n) { const result = n * 2; return result; }'],
    ignores: ['function f(n) { const twice = n * 2; return twice + 1; }'],
  },
  {
    note: 'javascript/functions',
    remark: 'give-the-parameter-a-default',
    triggers: ['function f(n) { if (n === undefined) { n = 2; } return n; }'],
    ignores: ['function f() { let n = get(); if (n === undefined) { n = 2; } return n; }'],
  },
  {
    note: 'javascript/functions',
    remark: 'pass-the-function-itself',
    ignores: ['const ns = parts.map((p) => Number(p) + 1);'],
    fixes: [['const ns = parts.map((p) => Number(p));', 'const ns = parts.map(Number);']],
  },
  {
    note: 'javascript/functions',
    remark: 'split-the-long-function',
    triggers: [
      'function f() {\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\ngo();\n}',
    ],
    ignores: ['function f() {\ngo();\n}'],
  },
  {
    note: 'javascript/functions',
    remark: 'let-the-arrow-return-the-expression',
    triggers: ['const twice = ns.map((n) => { return n * 2; });'],
    ignores: ['const twice = ns.map((n) => n * 2);'],
  },
  {
    note: 'javascript/functions',
    remark: 'keep-the-results-off-the-class',
    triggers: ['class A { static f(n) { this.best = { n }; return this; } }'],
    ignores: ['class A { static reset() { this.used = []; } f(n) { this.best = { n }; return this; } }'],
  },
  {
    note: 'javascript/functions',
    remark: 'break-the-long-line-into-steps',
    triggers: [
      'const price = Math.ceil(Math.floor(days / daysInMonth) * monthlyRate(rate) * (1 - discount) + (days % daysInMonth) * dayRate(rate));',
    ],
    ignores: ['const price = Math.ceil(Math.floor(days) * dayRate(rate));'],
  },
  {
    note: 'javascript/functions',
    remark: 'return-the-promise-that-you-have',
    triggers: ['new Promise((resolve, reject) => { api.fetch(t).then((r) => resolve(r.text)).catch(reject); });'],
    ignores: ['new Promise((resolve) => { api.send(t, resolve); });'],
  },
  {
    note: 'javascript/functions',
    remark: 'change-a-copy-of-the-array',
    triggers: [
      'export function transpose(rows) { for (let i = 0; i < 2; i++) { rows[i] = pad(rows[i]); } return rows; }',
    ],
    ignores: ['export function transpose(rows) { const padded = rows.map(pad); return padded; }'],
  },
];
