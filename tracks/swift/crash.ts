import type { ReportedTest, StepResult } from '../../src/adapter/index.ts';
import { describeExit } from '../shared/exit.ts';

const SHOWN_FRAMES = 4;
const START =
  /^.*(Fatal error|Precondition failed|Assertion failed)(:|$)|^\*\*\* (Signal \d+|Program crashed|Swift runtime failure)/m;
const TRACE =
  /^(\*\*\* (Signal \d+|Program crashed|Swift runtime failure)|Current stack trace:|error: .*unexpected signal)/m;
const OWN_FRAME = /^ *\d+ .*0x[\da-f]+ (.+?)(?: \+ \d+)? in \S+ at .*?\/((?:Sources|Tests)\/.+?:[1-9]\d*)/gm;

/** A test that never ended, from all that was printed after its start. */
export function cutShort(printed: string, run: StepResult): Pick<ReportedTest, 'status' | 'message' | 'output'> {
  if (run.limit) return { status: 'unfinished', output: printed };
  const start = printed.search(START);
  if (start < 0) return { status: 'error', message: describeExit(run), output: printed };
  return { status: 'error', message: explainTrap(printed.slice(start)), output: printed.slice(0, start) };
}

/** The reason, and the places in the package that led to it. */
function explainTrap(report: string): string {
  const [words = ''] = report.split(TRACE);
  // An overflow or a bad pointer is named only by the backtrace.
  const reason =
    words.replace(/^\w+\/[\w+]+\.swift:\d+: /, '').trim() ||
    /(Swift runtime failure|Program crashed): .*?(?= at 0x| \*\*\*)/.exec(report)?.[0] ||
    'The program crashed.';
  const frames = [...report.matchAll(OWN_FRAME)].map(([, name, place]) => `  in ${name} at ${place}`);
  return [reason, ...[...new Set(frames)].slice(0, SHOWN_FRAMES)].join('\n');
}
