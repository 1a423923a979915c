// Trial division with and without the square root, against a sieve.
// xr sizes: 16..8192

import { prime } from './nth-prime';

export function tenth() {
  return () => prime(10);
}

export function nthPrime(size) {
  return () => prime(size);
}
