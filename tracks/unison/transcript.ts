import type { ReportedTest, TestReport } from '../../src/adapter/index.ts';

/** Loads the solution, then the tests, then runs them. The track's own transcript is not part of a download. */
export function transcriptFor(files: string[]): string {
  const commands = [...files.flatMap((file) => [`load ./${file}`, 'add']), 'test'];
  return ['```ucm', ...commands.map((command) => `scratch/main> ${command}`), '```', ''].join('\n');
}

/** Reads what ucm answered to `test`. It lists the passes first, so the tests are put back in the file's order. */
export function readTranscript(output: string, testSource: string): TestReport {
  const [beforeFailure = '', failure] = output.split('The transcript failed');
  const answer = beforeFailure.split(/^scratch\/main> test$/m)[1];
  if (answer === undefined) return { tests: [], compileError: failure?.replace(/^.*\n/, '') ?? output };

  const [listing = '', ...summary] = answer.split(/^(?=\s*(?:🚫|✅) \d+ test\(s\))/m);
  const entries = listing.split(/^(?=[ \t]*(?:\d+\. \S+\s+)?[◉✗] )/m).flatMap((entry): ReportedTest[] => {
    const [, mark, text = ''] = /([◉✗]) ([\s\S]*)/.exec(entry) ?? [];
    const name = text.trim().split('\n')[0]?.replace(/:$/, '') ?? '';
    return mark ? [{ name, status: mark === '◉' ? 'pass' : 'fail', message: text.trim() }] : [];
  });
  const counted = [...summary.join('').matchAll(/(\d+) test\(s\)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  const position = ({ name }: ReportedTest): number => testSource.indexOf(`"${name}"`);
  return {
    tests: entries.sort((a, b) => position(a) - position(b)),
    crash:
      counted === entries.length ? undefined : `ucm counted ${counted} tests, but listed ${entries.length}.\n${answer}`,
  };
}
