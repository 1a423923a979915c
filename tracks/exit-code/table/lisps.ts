import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Plan, TestContext } from '../../../src/adapter/index.ts';
import { classPath, JDK, jvmFlags, SHORT_LIVED } from '../../shared/jvm/jdk.ts';
import { resolveJars } from '../../shared/jvm/maven.ts';
import { apt, type Command, type Entry, eachTestFile, testFiles, trackGuide } from '../entry.ts';

const CLOJURE = { group: 'org.clojure', artifact: 'clojure', version: '1.12.0' };
const QUICKLISP_SYSTEMS = ['quicklisp', '.quicklisp'].map((name) => join(homedir(), name, 'dists/quicklisp/software'));
const GET_FIVEAM = apt('cl-fiveam', 'evaluate (ql:quickload :fiveam) once');
const SBCL_OPTIONS = ['--noinform', '--non-interactive', '--no-sysinit', '--no-userinit'];

export const LISPS: Record<string, Entry> = {
  clojure: {
    verified: true,
    tools: [JDK],
    commands: clojureCommands,
    passed: /^Ran [1-9]\d* tests containing \d+ assertions\.\n0 failures, 0 errors\./m,
    doesNotLoad: /^Syntax error/m,
    noise: /^\s+(at )?(clojure|java)\./,
    missing: {
      sign: /Could not locate clojure\/\S+/,
      install: 'xr offers no library but Clojure itself, so follow HELP.md',
    },
  },
  'common-lisp': {
    verified: true,
    tools: [{ name: 'sbcl', install: apt('sbcl cl-fiveam', trackGuide('common-lisp')), reads: QUICKLISP_SYSTEMS }],
    commands: commonLispCommands,
    passed: /Did [1-9]\d* checks?\.\s+Pass: \d+ \(100%\)\s+Skip: 0 .*\s+Fail: 0 /,
    doesNotLoad: /^Could not load the tests/m,
    noise: /^\s*Running test /,
    missing: { sign: /Component \S+ not found/, install: 'evaluate (ql:quickload NAME) once, or use your packages' },
  },
  'emacs-lisp': {
    verified: true,
    tools: [{ name: 'emacs', minimum: '28.1', install: apt('emacs-nox', trackGuide('emacs-lisp')) }],
    commands: eachTestFile('.el', (file) => ({
      args: [...['-Q', '-batch', '-l', 'ert', '-l', file], ...['-f', 'ert-run-tests-batch-and-exit']],
    })),
    passed: /^Ran ([1-9]\d*) tests?, \1 results? as expected/m,
    doesNotLoad: /^\s+load-file\(/m,
    noise: /^\s+passed +\d|^ {2}\S|^Test \S+ backtrace:|^Loading /,
    language: {
      trackVersion: '30.2',
      introduced: {
        '30.1': /void-function (value<|drop|merge-ordered-lists)(?=\))/,
        '29.1': /void-function (n?take|string-equal-ignore-case|string-split|seq-(split|keep|positions))(?=\))/,
      },
    },
  },
  racket: {
    verified: true,
    tools: [{ name: 'racket', install: apt('racket', trackGuide('racket')), reads: ['/etc/racket'] }],
    commands: eachTestFile('.rkt', (file) => ({ args: ['-N', 'raco', '-l-', 'raco', 'test', file] })),
    passed: /^[1-9]\d* tests? passed/m,
    failed: /\b[1-9]\d* (failure|error)\(s\)/,
    doesNotLoad: /read-syntax:|: unbound identifier|: bad syntax/,
    missing: { sign: /collection not found|Unrecognized command: test/, install: 'the full Racket distribution' },
  },
};

// Both of the track's build tools would download their test runner, and obey the student's project file.
function* clojureCommands(context: TestContext): Plan<Command[]> {
  const jars = yield* resolveJars(context, 'Clojure', [CLOJURE]);
  const java = [...jvmFlags(context), SHORT_LIVED, '-cp', classPath([...jars, 'src', 'test'])];
  const runner = context.harness('exit-code/harness/run.clj');
  return [{ args: [...java, 'clojure.main', '--report', 'stderr', runner, ...testFiles(context, '.clj')] }];
}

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
  const runner = context.harness('exit-code/harness/run.lisp');
  const args = ['--core', image.path('fiveam.core'), ...SBCL_OPTIONS, '--load', runner];
  return testFiles(context, '.lisp').map((file) => ({ args, env: { ...env, XR_TEST_FILE: file } }));
}
