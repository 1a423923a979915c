// A stack is linear; removing pairs again and again is quadratic when they nest.
// xr sizes: 8..8192

import { isPaired } from './matching-brackets.ts';

export function amongText() {
  const text = 'call(items[i], {key: (a + b)}); '.repeat(20);
  return () => isPaired(text);
}

export function deeplyNested(size: number) {
  const text = '{[('.repeat(size) + ')]}'.repeat(size);
  return () => isPaired(text);
}
