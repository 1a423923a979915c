import type { Adapter } from '../../src/adapter/index.ts';
import { activateJestTests } from '../shared/jest/activate.ts';
import { eslint } from '../shared/jest/eslint.ts';
import { jestLayout } from '../shared/jest/layout.ts';
import { installPackages, NODE_TOOLS } from '../shared/jest/packages.ts';
import { jestStep, runJest } from '../shared/jest/run.ts';
import { runTypeTests, typeCheckStep, typeErrorsIn } from './types.ts';

const typescript: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: NODE_TOOLS,
  layout: jestLayout('.ts'),
  linter: eslint,
  bench: () => import('./bench.ts'),
  caller: () => import('./caller.ts'),
  *test(context) {
    const packages = yield* installPackages(context);
    const typeCheck = typeCheckStep(context, packages);
    activateJestTests(context);
    const jest = jestStep(context, packages);
    const checked = yield { ...typeCheck, ahead: jest };
    const compileError = typeErrorsIn(context, checked);
    if (compileError !== undefined) return { tests: [], compileError };
    const typeTests = yield* runTypeTests(context, packages);
    // Errors that do not count stop jest all the same, so it starts afresh.
    const report = yield* runJest(context, checked.ok ? jest : jestStep(context, packages));
    return { ...report, tests: [...typeTests, ...report.tests] };
  },
};

export default typescript;
