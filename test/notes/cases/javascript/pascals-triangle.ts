export default [
  {
    note: 'javascript/pascals-triangle',
    remark: 'each-row-from-the-one-above',
    triggers: ['row.push(above[i - 1] + above[i]);'],
    ignores: ['row.push(factorial(n) / factorial(k));'],
  },
  {
    note: 'javascript/pascals-triangle',
    remark: 'add-neighbours-instead-of-dividing-factorials',
    triggers: ['const cell = factorial(n) / (factorial(k) * factorial(n - k));'],
    ignores: ['row.push(above[i - 1] + above[i]);'],
  },
  {
    note: 'javascript/pascals-triangle',
    remark: 'let-the-edges-follow-the-same-rule',
    triggers: ['for (let j = 0; j <= i; j++) { if (j === 0 || j === i) row.push(1); }'],
    ignores: ['for (let j = 1; j < i; j++) row.push(above[j - 1] + above[j]);'],
  },
  {
    note: 'javascript/pascals-triangle',
    remark: 'the-small-triangles-need-no-cases-of-their-own',
    triggers: ['function rows(n) { if (n === 2) return [[1], [1, 1]]; }'],
    ignores: ['function rows(n) { if (n === 1) return [[1]]; }'],
  },
];
