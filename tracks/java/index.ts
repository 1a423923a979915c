import type { Adapter } from '../../src/adapter/index.ts';
import { jvmAdapter } from '../shared/jvm/adapter.ts';
import { JAVA } from './language.ts';

export default {
  ...jvmAdapter(JAVA),
  bench: () => import('./bench.ts'),
  caller: () => import('./caller.ts'),
} satisfies Adapter;
