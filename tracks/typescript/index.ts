import type { Adapter } from '../../src/adapter/index.ts';
import { activateTests } from '../shared/jest/activate.ts';
import { eslint } from '../shared/jest/eslint.ts';
import { jestLayout } from '../shared/jest/layout.ts';
import { installPackages, NODE_TOOLS } from '../shared/jest/packages.ts';
import { runJest } from '../shared/jest/run.ts';
import { checkTypes, runTypeTests } from './types.ts';

const typescript: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: NODE_TOOLS,
  layout: jestLayout('.ts'),
  linter: eslint,
  bench: () => import('./bench.ts'),
  *test(context) {
    const packages = yield* installPackages(context);
    const compileError = yield* checkTypes(context, packages);
    if (compileError !== undefined) return { tests: [], compileError };
    const typeTests = yield* runTypeTests(context, packages);
    activateTests(context);
    const report = yield* runJest(context, packages);
    return { ...report, tests: [...typeTests, ...report.tests] };
  },
};

export default typescript;
