import type { ExerciseFiles, Lint, Plan, Step, TestContext, TestReport } from '../../../src/adapter/index.ts';
import { withoutWarnings } from '../diagnostics.ts';
import { excuseOldInterpreter } from '../newer-features.ts';
import { JDK } from './jdk.ts';
import { NEWER_JAVA } from './newer-java.ts';
import { diagnosticsIn, parseEvents, toLint, toReport } from './report.ts';
import { resourceFolders } from './sources.ts';
import { compilerArguments, type Toolkit, testArguments } from './toolkit.ts';

/** In the scratch folder: the compiler's warnings, kept so that linting needs no second compilation. */
export const WARNINGS_FILE = 'warnings.json';
const EVENTS_FILE = 'events.jsonl';

/** Does the build tool's work: calls the compiler and the test launcher directly. */
export function* testStockBuild(context: TestContext, toolkit: Toolkit, files: ExerciseFiles): Plan<TestReport> {
  const { copy, scratch } = context;
  const { compiler } = toolkit.build;
  const properties = toProperties(context);
  const keepWarnings = (warnings: Lint[]): void => scratch.write(WARNINGS_FILE, JSON.stringify(warnings));
  if (files.test.length === 0) return { tests: [] };
  scratch.mkdir('classes');
  const compilation = { sources: [...files.solution, ...files.test], classes: scratch.path('classes') };
  const testSources = new Map(files.test.map((file) => [file, copy.read(file) ?? '']));
  // Compiling is a `run` step too: macros and AST transformations execute the student's code.
  const step: Omit<Step, 'title' | 'args'> = { kind: 'run', command: JDK.name };

  if (compiler) {
    const args = compilerArguments(context, toolkit, compiler, compilation);
    const compiled = yield { ...step, title: 'Compiling', args, builds: true };
    if (!compiled.ok) return { tests: [], compileError: withoutWarnings(compiled.output) };
    keepWarnings(compiler.warnings?.(compiled.output) ?? []);
  }

  const withResources = { ...toolkit, libraries: [...resourceFolders(context), ...toolkit.libraries] };
  const args = [...properties, ...testArguments(context, withResources, compilation, scratch.path(EVENTS_FILE))];
  const result = yield { ...step, title: 'Running the tests', args };
  const events = parseEvents(scratch.read(EVENTS_FILE));
  const errors = diagnosticsIn(events, 'error');
  if (errors.length > 0) {
    const report = { tests: [], compileError: errors.map(({ text }) => text).join('\n') };
    excuseOldInterpreter(context, NEWER_JAVA, report);
    return report;
  }
  if (!compiler) keepWarnings(diagnosticsIn(events, 'warning').map(toLint));
  return toReport(events, result, testSources);
}

/** The harness takes system properties, and a filter that is spelt as for Gradle. */
function toProperties({ runnerArgs, cannotRun }: TestContext): string[] {
  return runnerArgs.flatMap((argument, index) => {
    if (runnerArgs[index - 1] === '--tests') return [`-Dxr.tests=${argument}`];
    if (argument === '--tests' && index + 1 < runnerArgs.length) return [];
    if (argument.startsWith('-D')) return [argument];
    throw cannotRun('unsupported', `The test runner takes --tests PATTERN and -Dname=value, but not ${argument}`);
  });
}
