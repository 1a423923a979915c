import type { Adapter, Context, Lint, Plan } from '../../src/adapter/index.ts';
import { CC, compilerWarnings, MAKE } from '../shared/cc/toolchain.ts';
import { runUnityTests, unityLayout } from '../shared/unity/unity.ts';
import { memoryCheck } from './memory-check.ts';

function* lint(context: Context): Plan<Lint[]> {
  const warnings = yield* compilerWarnings(context, 'cc', ['-std=c99', '-Wstrict-prototypes']);
  return [...warnings, ...(yield* memoryCheck(context))];
}

const c: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [CC, MAKE],
  test: (context) => runUnityTests(context, 'tests.out'),
  linter: { tools: [], lint },
  bench: () => import('./bench.ts'),
  layout: unityLayout,
};

export default c;
