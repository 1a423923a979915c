import type { Caller } from '../../src/adapter/index.ts';
import { BINDINGS as JAVASCRIPT } from '../javascript/bindings.ts';

/** JavaScript's bindings hold, except for these exercises. */
export const BINDINGS: Caller['bindings'] = {
  ...JAVASCRIPT,
  sublist: { calls: { sublist: 'new List(...$one).compare(new List(...$two))' } },
};
