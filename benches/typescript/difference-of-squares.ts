// A loop against the closed form.
// xr sizes: 8..8192

import { Squares } from './difference-of-squares.ts';

export function hundred() {
  return () => new Squares(100).difference;
}

export function difference(size: number) {
  return () => new Squares(size).difference;
}
