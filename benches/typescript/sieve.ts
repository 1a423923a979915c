// A true sieve is nearly linear; dividing, or searching a list of multiples, is not.
// xr sizes: 32..131072

import { primes } from './sieve.ts';

export function hundred() {
  return () => primes(100);
}

export function upTo(size: number) {
  return () => primes(size);
}
