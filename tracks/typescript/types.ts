import type { Context, Folder, Plan, ReportedTest, Step, StepResult } from '../../src/adapter/index.ts';
import { hasPackage, installedByName } from '../shared/jest/packages.ts';

const UNEDITED = 'unedited';
const DIAGNOSTIC = /^\S.*: error TS\d+:/gm;
// A variable that a test file declares without a type. No solution can cause or mend that.
const UNTYPED_TEST_VARIABLE = /\.test\.ts\(\d+,\d+\): error TS70(05|34):$/;

/** jest alone would not see type errors, because Babel only strips types. */
export function typeCheckStep(context: Context, packages: Folder): Step {
  if (!hasPackage(packages, 'typescript') || !context.copy.exists('tsconfig.json')) {
    const problem = 'Types cannot be checked without tsconfig.json and typescript in package.json.';
    throw context.cannotRun('unsupported', `${problem} Restore the exercise's own files.`);
  }
  // A copy of its own, since jest runs meanwhile on test files that xr has edited.
  for (const file of context.copy.list()) context.scratch.copy(context.copy.path(file), `${UNEDITED}/${file}`);
  context.scratch.link(packages.path('node_modules'), `${UNEDITED}/node_modules`);
  return {
    kind: 'run',
    title: 'Checking types',
    command: 'node',
    args: [
      packages.path('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--skipLibCheck',
      ...globalTypes(context, packages),
      '--pretty',
      'false',
      '-p',
      '.',
    ],
    cwd: context.scratch.path(UNEDITED),
    builds: true,
    mayFail: true,
  };
}

export function typeErrorsIn(context: Context, result: StepResult): string | undefined {
  if (result.ok) return undefined;
  const diagnostics = result.output.match(DIAGNOSTIC);
  if (diagnostics?.every((line) => UNTYPED_TEST_VARIABLE.test(line))) {
    context.warn("The exercise's own test file has type errors. They do not count against the solution.");
    return undefined;
  }
  if (diagnostics?.every((line) => line.includes('node_modules/'))) {
    const problem = "The TypeScript in this exercise's package.json is too old to read today's type packages.";
    throw context.cannotRun('toolchain_too_old', `${problem} Ask the student to update the exercise on the website.`);
  }
  return result.output.replaceAll(context.scratch.path(UNEDITED), () => context.copy.path());
}

/** The track's yarn shows only the listed `@types`. npm also hoists those of jest and Babel, which take time to read. */
function globalTypes(context: Context, packages: Folder): string[] {
  const listed = installedByName(packages).flatMap((name) => /^@types\/(.+)/.exec(name)?.[1] ?? []);
  const choosesItself = /"(types|extends)"\s*:/.test(context.copy.read('tsconfig.json') ?? '');
  return choosesItself || listed.length === 0 ? [] : ['--types', listed.join(',')];
}

/** Runs the tstyche files, each of which counts as one test. */
export function* runTypeTests(context: Context, packages: Folder): Plan<ReportedTest[]> {
  const tests: ReportedTest[] = [];
  for (const file of context.files.test.filter((path) => path.endsWith('.tst.ts'))) {
    const result = yield {
      kind: 'run',
      title: 'Running the type tests',
      command: 'node',
      args: [packages.path('node_modules/tstyche/build/bin.js'), file],
      builds: true,
    };
    tests.push({
      name: `type tests in ${file}`,
      status: result.ok ? 'pass' : 'fail',
      message: result.stderr || result.stdout,
    });
  }
  return tests;
}
