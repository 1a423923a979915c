export default [
  {
    note: 'javascript/sieve',
    remark: 'cross-out-multiples-instead-of-dividing',
    triggers: ['const isMultiple = n % p === 0;', 'const rest = ns.filter((n) => n % p !== 0);'],
    ignores: ['for (let m = p * p; m <= limit; m += p) marked[m] = true;'],
  },
  {
    note: 'javascript/sieve',
    remark: 'mark-the-multiples-by-index',
    triggers: ['for (let m = 4; m <= limit; m += 2) ns.splice(ns.indexOf(m), 1);'],
    ignores: ['for (let m = 4; m <= limit; m += 2) marked[m] = true;'],
  },
];
