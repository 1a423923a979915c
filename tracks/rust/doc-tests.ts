import type { Plan, ReportedTest, TestContext, TestReport } from '../../src/adapter/index.ts';
import { libraryFlags, linkFlags } from './compile.ts';
import { type Crate, compilerStep } from './crate.ts';
import { failureNotes } from './libtest.ts';
import { RUSTDOC } from './toolchain.ts';

// A fence, an indented block, or documentation in a form that is not worth taking apart.
const MAY_HOLD_CODE = /^\s*\/\/[/!](.*(```|~~~)| {4}|\s*\t)|\/\*[*!]|\bdoc\s*=/m;
const RESULT = /^test (\S+ - .*?\(line \d+\))(?: - [a-z ]+)? \.\.\. (ok|FAILED|ignored)?/gm;

/** The track skips some `compile_fail` tests with `ignore`. Elsewhere that word marks code that is not a test. */
export function activateDocTests(source: string): string {
  return source.replace(/```(compile_fail, ?ignore|ignore, ?compile_fail)/g, '```compile_fail');
}

export function* runDocTests(context: TestContext, crate: Crate, sources: string[]): Plan<TestReport> {
  if (!crate.manifest.hasDocTests || !sources.some((source) => MAY_HOLD_CODE.test(source))) return { tests: [] };
  const filters = context.runnerArgs.filter((arg) => !/ignored|capture/.test(arg)).map((arg) => `--test-args=${arg}`);
  const args = ['--test', ...libraryFlags(crate), ...linkFlags(context, crate), ...filters];
  const run = yield {
    ...compilerStep(crate, crate.manifest.libraryPath, args),
    builds: false,
    title: 'Running the doc tests',
    command: RUSTDOC.name,
    env: { ...crate.env, RUST_TEST_THREADS: '1' },
  };
  return { tests: readDocResults(run.stdout) };
}

/** Each doc test is a process of its own, whose output rustdoc shows only in the list of failures. */
export function readDocResults(stdout: string): ReportedTest[] {
  const notes = failureNotes(stdout);
  const results = stdout.replace(/^failures:$[\s\S]*?^test result: FAILED/gm, '');
  return [...results.matchAll(RESULT)]
    .filter(([, , outcome]) => outcome !== 'ignored')
    .map(([, name = '', outcome]): ReportedTest => {
      if (outcome !== 'FAILED') return { name, status: outcome ? 'pass' : 'unfinished' };
      return { name, status: 'fail', message: notes.get(name) };
    })
    .sort((a, b) => placeOf(a).localeCompare(placeOf(b)));
}

function placeOf({ name }: ReportedTest): string {
  return name.replace(/ - .*\(line (\d+)\)$/, (_, line: string) => line.padStart(9, '0'));
}
