// Trial division with and without the square root, against a sieve.
// xr sizes: 16..8192

import { nth } from './nth-prime.ts';

export function tenth() {
  return () => nth(10);
}

export function nthPrime(size: number) {
  return () => nth(size);
}
