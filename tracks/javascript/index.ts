import type { Adapter } from '../../src/adapter/index.ts';
import { activateJestTests } from '../shared/jest/activate.ts';
import { eslint } from '../shared/jest/eslint.ts';
import { jestLayout } from '../shared/jest/layout.ts';
import { installPackages, NODE_TOOLS } from '../shared/jest/packages.ts';
import { jestStep, runJest } from '../shared/jest/run.ts';

const javascript: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: NODE_TOOLS,
  layout: jestLayout('.js'),
  linter: eslint,
  bench: () => import('./bench.ts'),
  caller: () => import('./caller.ts'),
  *test(context) {
    const packages = yield* installPackages(context);
    activateJestTests(context);
    return yield* runJest(context, jestStep(context, packages));
  },
};

export default javascript;
