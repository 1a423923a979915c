import type { Adapter, Plan, TestContext, TestReport } from '../src/adapter/index.ts';
import { CC, MAKE } from './shared/cc/toolchain.ts';
import { runUnityTests, unityLayout } from './shared/unity/unity.ts';

// The tests are C and include nothing of the student's, so the solution cannot be why they do not compile.
const ERROR_IN_TESTS = /^(\S+_test\.c:\d+:\d+: error|cc1?: error: unrecognized command).*/m;
const STACK_NOTE = 'section .note.GNU-stack noalloc noexec nowrite progbits';

/** Old stubs lack this section, and the linker now refuses them under the track's `--fatal-warnings`. */
function addStackNotes({ copy, files, warn }: TestContext): void {
  for (const file of files.solution.filter((path) => path.endsWith('.asm'))) {
    if (process.platform !== 'linux' || copy.read(file)?.includes('.note.GNU-stack')) continue;
    warn(`${file} has no .note.GNU-stack section, which today's linkers need. xr added one to its copy.`);
    copy.edit(file, (source) => `${source}\n${STACK_NOTE}\n`);
  }
}

function* test(context: TestContext): Plan<TestReport> {
  if (process.arch !== 'x64' && process.platform !== 'darwin') {
    throw context.cannotRun('unsupported', `This track needs an x86-64 processor, and this one is ${process.arch}.`);
  }
  addStackNotes(context);
  const report = yield* runUnityTests(context, 'tests');
  const error = ERROR_IN_TESTS.exec(report.compileError ?? '')?.[0];
  if (!error) return report;
  const problem = `cc ${context.tool('cc')?.version} cannot compile this exercise's tests, which are C23.`;
  throw context.cannotRun('toolchain_too_old', `${problem} Install GCC 13 or later as cc.\n${error}`);
}

const assembly: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [{ name: 'nasm', probe: ['-v'], install: 'sudo apt install nasm (on macOS: brew install nasm)' }, CC, MAKE],
  test,
  layout: unityLayout,
};

export default assembly;
