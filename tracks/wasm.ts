import type { Adapter } from '../src/adapter/index.ts';
import { activateJestTests } from './shared/jest/activate.ts';
import { jestLayout } from './shared/jest/layout.ts';
import { installPackages, NODE_TOOLS } from './shared/jest/packages.ts';
import { jestStep, runJest } from './shared/jest/run.ts';

const wasm: Adapter = {
  tests: 'per-test',
  verified: true,
  refuses: ['bom'],
  tools: NODE_TOOLS,
  layout: jestLayout('.wat'),
  *test(context) {
    const packages = yield* installPackages(context);
    activateJestTests(context);
    return yield* runJest(context, jestStep(context, packages, ['--experimental-vm-modules', '--no-warnings']));
  },
};

export default wasm;
