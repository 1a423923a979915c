import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Plan, TestContext } from '../../src/adapter/index.ts';
import { exitCodeAdapter } from '../shared/exit-code/adapter.ts';
import { apt, type Command, type Entry, testFiles, trackGuide } from '../shared/exit-code/entry.ts';

const QUICKLISP_SYSTEMS = ['quicklisp', '.quicklisp'].map((name) => join(homedir(), name, 'dists/quicklisp/software'));
const GET_FIVEAM = apt('cl-fiveam', 'evaluate (ql:quickload :fiveam) once');
const SBCL_OPTIONS = ['--noinform', '--non-interactive', '--no-sysinit', '--no-userinit'];

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'sbcl', install: apt('sbcl cl-fiveam', trackGuide('common-lisp')), reads: QUICKLISP_SYSTEMS }],
  commands: commonLispCommands,
  passed: /Did [1-9]\d* checks?\.\s+Pass: \d+ \(100%\)\s+Skip: 0 .*\s+Fail: 0 /,
  doesNotLoad: /^Could not load the tests/m,
  noise: /^\s*Running test /,
  missing: { sign: /Component \S+ not found/, install: 'evaluate (ql:quickload NAME) once, or use your packages' },
};

// Compiling FiveAM takes far longer than any exercise, so it is kept in a saved image.
function* commonLispCommands(context: TestContext): Plan<Command[]> {
  const env = { CL_SOURCE_REGISTRY: `${QUICKLISP_SYSTEMS.map((folder) => `${folder}//`).join(':')}:` };
  const image = yield* context.cached('image', context.tool('sbcl'), function* (folder) {
    const forms = ['(require :asdf)', '(asdf:load-system :fiveam)', '(save-lisp-and-die "fiveam.core")'];
    const args = [...SBCL_OPTIONS, ...forms.flatMap((form) => ['--eval', form])];
    const built = yield { kind: 'compile', title: 'Compiling FiveAM', command: 'sbcl', args, env, cwd: folder.path() };
    if (!built.ok && !built.limit) {
      throw context.cannotRun('toolchain_missing', `SBCL cannot load FiveAM. Install it: ${GET_FIVEAM}`);
    }
  });
  const runner = context.harness('common-lisp/harness/run.lisp');
  const args = ['--core', image.path('fiveam.core'), ...SBCL_OPTIONS, '--load', runner];
  return testFiles(context, '.lisp').map((file) => ({ args, env: { ...env, XR_TEST_FILE: file } }));
}

export default exitCodeAdapter(entry);
