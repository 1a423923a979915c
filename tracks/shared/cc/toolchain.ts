import type { Context, Lint, Plan, Step, Tool } from '../../../src/adapter/index.ts';
import { parseGnuFindings } from '../gnu-findings.ts';

const INSTALL = 'sudo apt install build-essential (on macOS: xcode-select --install)';
// Beyond the tracks' own warnings, which are errors.
const FURTHER_WARNINGS = ['-Wall', '-Wextra', '-Wshadow', '-Wconversion', '-Wno-sign-conversion', '-Wcast-qual'];

export const CC: Tool = { name: 'cc', commands: ['cc', 'gcc', 'clang'], install: INSTALL };
export const CXX: Tool = { name: 'c++', commands: ['c++', 'g++', 'clang++'], minimum: '8', install: INSTALL };
export const MAKE: Tool = { name: 'make', commands: ['gmake', 'make'], install: INSTALL };

/** A build of the student's files. It is a `run` step, so that it cannot write to the shared cache. */
export function buildStep(command: string, args: string[], title = 'Compiling'): Step {
  return { kind: 'run', builds: true, title, command, args };
}

/** The compiler's opinion of the solution. Headers are checked through the source files, if there are any. */
export function* compilerWarnings(context: Context, compiler: string, flags: string[]): Plan<Lint[]> {
  const headers = context.files.solution.filter((file) => /\.h(pp)?$/.test(file));
  const sources = context.files.solution.filter((file) => /\.c(pp)?$/.test(file));
  const files = (sources.length > 0 ? sources : headers).map((file) => `./${file}`);
  const step = buildStep(compiler, ['-fsyntax-only', ...FURTHER_WARNINGS, ...flags, ...files], 'Linting');
  const { stderr } = yield { ...step, mayFail: true };
  return parseGnuFindings(compiler, stderr).filter(({ rule }) => rule?.startsWith('-W'));
}
