import type { Plan, TestContext } from '../../src/adapter/index.ts';
import { exitCodeAdapter } from '../shared/exit-code/adapter.ts';
import { type Command, type Entry, testFiles } from '../shared/exit-code/entry.ts';
import { classPath, JDK, jvmFlags, SHORT_LIVED } from '../shared/jvm/jdk.ts';
import { resolveJars } from '../shared/jvm/maven.ts';
import { MAVEN } from '../shared/jvm/maven-step.ts';

const CLOJURE = { group: 'org.clojure', artifact: 'clojure', version: '1.12.0' };

export const entry: Entry = {
  verified: true,
  tools: [JDK, MAVEN],
  commands: clojureCommands,
  passed: /^Ran [1-9]\d* tests containing \d+ assertions\.\n0 failures, 0 errors\./m,
  doesNotLoad: /^Syntax error/m,
  noise: /^\s+(at )?(clojure|java)\./,
  missing: {
    sign: /Could not locate clojure\/\S+/,
    install: 'xr offers no library but Clojure itself, so follow HELP.md',
  },
};

// Both of the track's build tools would download their test runner, and obey the student's project file.
function* clojureCommands(context: TestContext): Plan<Command[]> {
  const jars = yield* resolveJars(context, 'Clojure', [CLOJURE]);
  const java = [...jvmFlags(context), SHORT_LIVED, '-cp', classPath([...jars, 'src', 'test'])];
  const runner = context.harness('clojure/harness/run.clj');
  return [{ args: [...java, 'clojure.main', '--report', 'stderr', runner, ...testFiles(context, '.clj')] }];
}

export default exitCodeAdapter(entry);
