// Long strands show copies of the input, and indexing that is not constant time.

import { compute } from './hamming';

export function shortStrands() {
  return () => compute('GATTACAGATTACA', 'GACTATAGATCACA');
}

export function longStrands(size) {
  const left = 'ACGT'.repeat(size);
  const right = 'AGGT'.repeat(size);
  return () => compute(left, right);
}
