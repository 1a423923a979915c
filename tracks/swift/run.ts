import type { Plan, ReportedTest, Step, TestContext } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { swiftpm } from './build.ts';
import { type Case, readSwiftEvents } from './swift-testing.ts';
import { readXctest } from './xctest.ts';

const EVENTS = 'events.jsonl';
// A solution that traps everywhere has made its point by then.
const MAX_TRAPS = 10;
const BACKTRACE = 'enable=yes,interactive=no,color=no,threads=crashed,images=none,registers=none';
const RUN = { kind: 'run', title: 'Running the tests', mergeOutput: true } as const;

/** Runs the built tests one after the other, so that a trap or a hang belongs to one of them. */
export function* runTests(context: TestContext, buildLog: string): Plan<ReportedTest[]> {
  const { copy, scratch, runnerArgs } = context;
  const hasTesting =
    isAtLeast(context.tool('swift')?.version ?? '', '6') &&
    copy.list('Tests').some((file) => /\bimport\s+Testing\b/.test(copy.read(file) ?? ''));
  const events = ['--event-stream-version', '0', '--event-stream-output-path', scratch.path(EVENTS)];
  const serially = ['--no-parallel', ...(hasTesting ? events : [])];
  const linked = /Linking (\w+\.xctest)$/m.exec(buildLog)?.[1];

  // Only on Linux are the tests a program, which starts much sooner than SwiftPM.
  if (process.platform !== 'linux' || !linked || runnerArgs.length > 0) {
    const command = swiftpm(context, 'test', ['--skip-build', ...serially, ...runnerArgs]);
    const run = yield { ...RUN, ...command, env: { RUNALL: 'true' } };
    return [...readXctest(run), ...readSwiftEvents(scratch.read(EVENTS), run)].map(reported);
  }

  const env = { RUNALL: 'true', SWIFT_BACKTRACE: BACKTRACE };
  const program = (args: string[]): Step => ({ ...RUN, command: `./.build/debug/${linked}`, args, env });
  const classic = yield* pastTraps(function* (done) {
    const listing = done.length > 0 ? (yield program(['--list-tests'])).output : '';
    const left = (listing.match(/^\w+\.\w+\/\w+$/gm) ?? []).filter(
      (name) => !done.includes(name.replace(/^\w+\./, '')),
    );
    if (done.length > 0 && left.length === 0) return [];
    return readXctest(yield program(left.length > 0 ? [left.join(',')] : []));
  });
  if (!hasTesting) return classic;
  const modern = yield* pastTraps(function* (done) {
    const skips = done.flatMap((id) => ['--skip', id.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')]);
    scratch.remove(EVENTS);
    const run = yield program(['--testing-library', 'swift-testing', ...serially, ...skips]);
    return readSwiftEvents(scratch.read(EVENTS), run);
  });
  return [...classic, ...modern];
}

/** A trap ends the process, so another takes up the tests that have not had their turn. */
function* pastTraps(runAllBut: (done: string[]) => Plan<Case[]>): Plan<ReportedTest[]> {
  const cases = new Map<string, Case>();
  for (let traps = 0; traps < MAX_TRAPS; traps++) {
    const round = yield* runAllBut([...cases.values()].flatMap(({ id, waiting }) => (waiting ? [] : id)));
    for (const test of round)
      if (cases.get(test.id)?.waiting !== false) cases.set(test.id, { waiting: false, ...test });
    if (!round.some(({ status }) => status === 'error')) break;
  }
  return [...cases.values()].map(reported);
}

function reported({ id: _id, waiting: _waiting, ...test }: Case): ReportedTest {
  return test;
}
