import type { Plan, TestContext } from '../../src/adapter/index.ts';
import { exitCodeAdapter } from '../shared/exit-code/adapter.ts';
import { type Command, type Entry, replacing, testFiles, trackGuide } from '../shared/exit-code/entry.ts';
import { writePackageConfig } from './packages.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'dart', minimum: '3.2', install: trackGuide('dart') }],
  activate: replacing(/\bskip:\s*true\b/g, 'skip: false'),
  commands,
  // A skipped test would show as ~1 after the count.
  passed: /\+[1-9]\d*: All tests passed!/,
  doesNotLoad: /^\S+\.dart:\d+:\d+: Error: /m,
  noise:
    /^\d\d:\d\d \+\d+(?!.*\[E\]$)|^ *(package:(matcher|test_api)\b|dart:async|===== asynchronous gap)|^Dummy exception/,
  missing: [
    { sign: /Couldn't resolve the package '\w+'/, install: "xr cannot, so use the site's set: --runner container" },
    { sign: /trying to find package \w+/, install: 'with arguments after "--", dart downloads it: use --no-sandbox' },
  ],
};

// A test file is a program. `dart test` would first download what the student's pubspec.yaml names, and compile itself.
function* commands(context: TestContext): Plan<Command[]> {
  if (context.runnerArgs.length > 0)
    return [{ does: 'build-and-test', args: ['test', '--run-skipped', '--reporter', 'expanded'] }];
  const packages = yield* writePackageConfig(context);
  return testFiles(context, '_test.dart').map((file) => ({
    args: ['--enable-asserts', `--packages=${packages}`, file],
  }));
}

export default exitCodeAdapter(entry);
