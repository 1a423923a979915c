export default [
  {
    note: 'javascript/perfect-numbers',
    remark: 'give-the-aliquot-sum-a-function',
    triggers: ["const classify = (n) => { for (;;) {} return 'abundant'; };"],
    ignores: ["const sum = (n) => { for (;;) {} }; const classify = () => 'abundant';"],
  },
];
