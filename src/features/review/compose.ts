import type { Lint } from '../../adapter/index.ts';
import { codeBlock, codeSpan, safeProse } from '../../base/markdown/quote.ts';
import { unwrap } from '../../base/markdown/unwrap.ts';
import { clip, dedent } from '../../base/text/format.ts';
import type { TestRecord, TestResult } from '../../run/result.ts';
import { summarise } from '../test/render.ts';
import type { Hit } from './applicable.ts';
import { worthwhileLints } from './lints.ts';
import { withoutLocalPaths } from './local-paths.ts';

const MESSAGE_LINES = 25;
const QUOTED_LINES = 6;
const LONGEST_LINE = 200;

type Tidy = (message: string) => string;

/** A reply to the student, in Markdown. Each paragraph is one line, since the site's text box wraps by itself. */
export function composeDraft(result: TestResult, hits: Hit[], comparison?: string): string {
  const tidy: Tidy = (message) => withoutLocalPaths(message, result.xr.dir);
  const failure = result.tests.find((test) => test.status !== 'pass');
  const paragraphs = [
    `Thanks for sharing your solution! ${verdictOf(result)}`,
    ...describeFault(result, tidy),
    ...(failure && result.xr.fault !== 'compile' ? describeFailure(failure, result.xr.track, tidy) : []),
    ...describeLints(worthwhileLints(result.xr.lints, hits), tidy),
    ...hits.flatMap((hit) => describeRemark(hit, result.xr.track)),
    ...(comparison ? ['### Speed', comparison] : []),
  ];
  return paragraphs.join('\n\n');
}

function verdictOf(result: TestResult): string {
  if (result.xr.fault === 'compile') return 'It does not compile or load for me, so the tests could not run.';
  if (result.xr.verdictFrom === 'exit-code')
    return `I ran the tests, and they ${result.status === 'pass' ? 'pass' : 'do not all pass yet'}.`;
  return `I ran it with the skipped tests switched on, and ${summarise(result)}.`;
}

function describeFault({ message, xr }: TestResult, tidy: Tidy): string[] {
  if (!message) return [];
  // How to raise a limit is advice for the mentor.
  const text = tidy(xr.fault === 'limit' ? message.replace(/ To allow more: .*$/, '') : message);
  const [skipped] = xr.fault === 'not-run' ? xr.notRun : [];
  const first = skipped ? [`The first that did not run is ${codeSpan(oneLine(tidy(skipped)))}.`] : [];
  return ['This is what I get:', codeBlock(clip(text, MESSAGE_LINES)), ...first];
}

function describeFailure(test: TestRecord, track: string, tidy: Tidy): string[] {
  const task = test.task_id === undefined ? '' : ` (task ${test.task_id})`;
  const code = test.test_code ? [':', codeBlock(clip(dedent(test.test_code), MESSAGE_LINES), track)] : ['.'];
  return [
    '### The first failing test',
    `A good place to start is ${codeSpan(oneLine(tidy(test.name)))}${task}${code.join('\n\n')}`,
    'It fails with:',
    codeBlock(clip(tidy(test.message ?? ''), MESSAGE_LINES)),
  ];
}

function describeLints(lints: Lint[], tidy: Tidy): string[] {
  if (lints.length === 0) return [];
  const tools = [...new Set(lints.map((lint) => lint.tool))].join(' and ');
  const items = lints.map(({ file, line, message, rule }) => {
    const finding = safeProse(oneLine(tidy(message)));
    return `- Line ${line} of ${codeSpan(file)}: ${finding}${rule ? ` (${codeSpan(rule)})` : ''}`;
  });
  return [`### From ${tools}`, items.join('\n')];
}

function describeRemark({ remark, place }: Hit, track: string): string[] {
  const lines = place.file.text.split('\n').slice(place.line - 1, place.endLine);
  const quoted = (lines.length > QUOTED_LINES ? lines.slice(0, 1) : lines).map(oneLine);
  return [
    `### ${remark.title}`,
    `Line ${place.line} of ${codeSpan(place.file.path)}:`,
    codeBlock(dedent(quoted.join('\n')), track),
    unwrap(remark.body),
  ].filter(Boolean);
}

function oneLine(text: string): string {
  const [line = ''] = text.split('\n');
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
}
