export default [
  {
    note: 'javascript/grains',
    remark: 'convert-before-you-calculate',
    triggers: ['const grains = BigInt(Math.pow(2, n - 1));', 'const grains = BigInt(2 ** (n - 1));'],
    ignores: ['const grains = 2n ** BigInt(n - 1);'],
  },
  {
    note: 'javascript/grains',
    remark: 'write-bigint-literals-with-n',
    triggers: ['const grains = BigInt(2) ** BigInt(n - 1);', 'let total = BigInt(0);', 'const one = BigInt(1);'],
    ignores: [
      "import BigInt from './big'; const two = BigInt(2);",
      "const BigInt = require('./big'); const two = BigInt(2);",
      'const grains = 2n ** BigInt(n - 1);',
    ],
  },
  {
    note: 'javascript/grains',
    remark: 'look-for-the-pattern-in-the-total',
    triggers: [
      'const total = () => { for (const s of all) sum += square(s); };',
      'const total = () => squares.reduce(add, 0n);',
    ],
    ignores: ['const total = () => 2n ** 64n - 1n;'],
  },
  {
    note: 'javascript/grains',
    remark: 'the-total-in-one-step',
    triggers: ['const total = () => 2n ** 64n - 1n;'],
    ignores: ['const square = (n) => 2n ** (n - 1n);'],
  },
];
