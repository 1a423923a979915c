export default [
  {
    note: 'java/grains',
    remark: 'find-the-total-without-adding',
    triggers: ['BigInteger grainsOnBoard() { for (int i = 1; i <= 64; i++) { sum = sum.add(on(i)); } return sum; }'],
    ignores: ['BigInteger grainsOnBoard() { return BigInteger.TWO.pow(64).subtract(BigInteger.ONE); }'],
  },
  {
    note: 'java/grains',
    remark: 'get-a-square-from-a-power-of-two',
    triggers: ['BigInteger grainsOnSquare(int n) { for (int i = 1; i < n; i++) { g = g.add(g); } return g; }'],
    ignores: ['BigInteger grainsOnSquare(int n) { return BigInteger.TWO.pow(n - 1); }'],
  },
  {
    note: 'java/grains',
    remark: 'stay-with-biginteger',
    triggers: ['double grains = Math.pow(2, n);'],
    ignores: ['BigInteger grains = BigInteger.TWO.pow(n);'],
  },
  {
    note: 'java/grains',
    remark: 'use-bigintegers-constants',
    ignores: ['BigInteger base = BigInteger.valueOf(n);'],
    fixes: [
      ['BigInteger base = BigInteger.valueOf(2);', 'BigInteger base = BigInteger.TWO;'],
      ['var b = new BigInteger("2");', 'var b = BigInteger.TWO;'],
      ['var b = BigInteger.valueOf(1);', 'var b = BigInteger.ONE;'],
      ['var b = BigInteger.valueOf(0);', 'var b = BigInteger.ZERO;'],
      ['var b = new BigInteger("0");', 'var b = BigInteger.ZERO;'],
    ],
  },
  {
    note: 'java/grains',
    remark: 'name-the-size-of-the-board',
    triggers: ['boolean off(int n) { return n > 64; }'],
    ignores: ['boolean off(int n) { return n > SQUARES; }'],
  },
  {
    note: 'java/grains',
    remark: 'the-total-in-one-step',
    triggers: ['BigInteger grainsOnBoard() { return BigInteger.TWO.pow(64).subtract(BigInteger.ONE); }'],
    ignores: ['BigInteger grainsOnBoard() { return sum; }'],
  },
];
