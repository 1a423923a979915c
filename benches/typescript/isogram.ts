// An early repeat shows whether the search stops there.

import { isIsogram } from './isogram.ts';

export function wholeAlphabet() {
  return () => isIsogram('Blowzy night-frumps vexd Jack Q');
}

export function earlyRepeat(size: number) {
  const phrase = 'Aardvark '.repeat(size);
  return () => isIsogram(phrase);
}
