export default [
  {
    note: 'javascript/collatz-conjecture',
    remark: 'keep-the-counter-out-of-the-signature',
    triggers: [
      'export const steps = (n, count = 0) => (n === 1 ? count : steps(next(n), count + 1));',
      'export function steps(n, count = 0) { return count; }',
    ],
    ignores: ['export const steps = (n) => (n === 1 ? 0 : 1 + steps(next(n)));'],
  },
  {
    note: 'javascript/collatz-conjecture',
    remark: 'check-for-whole-numbers-too',
    triggers: [
      "if (n < 1) throw new Error('Only positive integers are allowed');",
      "if (n <= 0) throw new Error('Only positive integers are allowed');",
    ],
    ignores: ["if (n < 1 || !Number.isInteger(n)) throw new Error('Only positive integers are allowed');"],
  },
  {
    note: 'javascript/collatz-conjecture',
    remark: 'put-the-stopping-rule-in-the-while',
    triggers: ['while (true) { if (n === 1) break; }'],
    ignores: ['while (n !== 1) { n = next(n); }'],
  },
];
