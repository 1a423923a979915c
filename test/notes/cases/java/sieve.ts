export default [
  {
    note: 'java/sieve',
    remark: 'cross-out-multiples-instead-of-dividing',
    triggers: ['boolean composite = n % p == 0;'],
    ignores: ['void f() { for (int m = p * p; m <= limit; m += p) { marked[m] = true; } }'],
  },
  {
    note: 'java/sieve',
    remark: 'marks-by-index',
    triggers: ['boolean[] composite = new boolean[limit + 1];'],
    ignores: ['List<Boolean> composite = new ArrayList<>();'],
  },
  {
    note: 'java/sieve',
    remark: 'keep-the-marks-in-a-boolean-array',
    triggers: ['List<Boolean> composite = new ArrayList<>();', 'Set<Integer> candidates = new TreeSet<>();'],
    ignores: ['boolean[] composite = new boolean[limit + 1];'],
  },
];
