// A card number shows set-up, such as compiling a pattern; a long one shows repeated passes.

import { valid } from './luhn.ts';

export function cardNumber() {
  return () => valid('4000 0012 3456 7899');
}

export function longNumber(size: number) {
  const code = '18 '.repeat(size);
  return () => valid(code);
}
