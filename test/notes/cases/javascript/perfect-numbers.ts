export default [
  {
    note: 'javascript/perfect-numbers',
    remark: 'give-the-aliquot-sum-a-function',
    triggers: ["const classify = (n) => { for (;;) {} return 'abundant'; };"],
    ignores: ["const sum = (n) => { for (;;) {} }; const classify = () => 'abundant';"],
  },
  {
    note: 'javascript/perfect-numbers',
    remark: 'divisors-in-pairs',
    triggers: ['for (let i = 2; i * i <= n; i++) sum += i;'],
    ignores: ['for (let i = 1; i <= n / 2; i++) sum += i;'],
  },
  {
    note: 'javascript/perfect-numbers',
    remark: 'find-the-divisors-in-pairs',
    triggers: ['for (let i = 1; i <= n / 2; i++) sum += i;'],
    ignores: ['for (let i = 2; i * i <= n; i++) sum += i;'],
  },
];
