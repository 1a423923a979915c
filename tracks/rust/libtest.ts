import type { ReportedTest } from '../../src/adapter/index.ts';

const FAILURE_START = /^(thread '.*' (\(\d+\) )?(panicked at|has overflowed)|Error: )/m;
const DOC_RESULT = /^test ((\S+) - .*?\(line \d+\))(?: - [a-z ]+)? \.\.\. (ok|FAILED|ignored)?/gm;
const TIME = /(\S+) <([\d.]+)s>$/gm;

/** For a run whose tests printed freely. Only the log says how each ended, and how long it took. */
export function readLibtestResults(listed: string[], log: string, output: string): ReportedTest[] {
  const times = new Map([...log.matchAll(TIME)].map(([, name, seconds]) => [name, Number(seconds)]));
  const results = readUntimed(listed, log.replace(TIME, '$1'), output.replace(/(ok|FAILED) <[\d.]+s>$/gm, '$1'));
  return results.map((result) => ({ ...result, seconds: times.get(result.name) }));
}

function readUntimed(listed: string[], log: string, output: string): ReportedTest[] {
  const outcomes = outcomesByTest(log);
  const notes = closingNotes(output);
  const printed = outputByTest(listed, output);
  const running = listed.find((name) => printed.has(name) && !outcomes.has(name));
  return listed.flatMap((name): ReportedTest[] => {
    const text = printed.get(name) ?? '';
    if (name === running) return [{ name, status: 'unfinished', ...splitFailure(text) }];
    const outcome = outcomes.get(name);
    if (outcome === 'ok')
      return [
        {
          name,
          status: 'pass',
          output: splitFailure(text.replace(/ok\n(\n+(failures:|test result:)[\s\S]*)?$/, '')).output,
        },
      ];
    if (outcome !== 'failed') return [];
    const failure = splitFailure(text.replace(/FAILED\n(\n+failures:[\s\S]*)?$/, ''));
    const note = notes.get(name);
    return [
      { name, status: 'fail', output: failure.output, message: [note, failure.message].filter(Boolean).join('\n') },
    ];
  });
}

/** For a run whose output libtest captured, and shows only after every result. */
export function readCapturedResults(listed: string[], output: string): ReportedTest[] {
  const notes = closingNotes(output);
  return [...outputByTest(listed, output.replace(/^successes:$[\s\S]*/m, ''))].map(([name, text]): ReportedTest => {
    const note = notes.get(name) ?? '';
    if (/^ok\n/.test(text)) return { name, status: 'pass', output: splitFailure(note).output };
    if (!/^FAILED\n/.test(text)) return { name, status: 'unfinished', ...splitFailure(text) };
    const failure = splitFailure(note);
    return failure.message ? { name, status: 'fail', ...failure } : { name, status: 'fail', message: note };
  });
}

/** Each doc test is a process of its own, whose output rustdoc shows only in the list of failures. */
export function readDocResults(output: string): ReportedTest[] {
  const notes = closingNotes(output);
  const results = output.replace(/^failures:$[\s\S]*?^test result: FAILED/gm, '');
  return [...results.matchAll(DOC_RESULT)]
    .filter(([, , , outcome]) => outcome !== 'ignored')
    .map(([, name = '', file, outcome]): ReportedTest => {
      if (outcome !== 'FAILED') return { name, file, status: outcome ? 'pass' : 'unfinished' };
      return { name, file, status: 'fail', message: notes.get(name) };
    })
    .sort((a, b) => placeOf(a).localeCompare(placeOf(b)));
}

function placeOf({ name }: ReportedTest): string {
  return name.replace(/ - .*\(line (\d+)\)$/, (_, line: string) => line.padStart(9, '0'));
}

/** What the closing lists say about each test. */
function closingNotes(output: string): Map<string, string> {
  const sections = output.matchAll(
    /^---- (.+) stdout ----\n([\s\S]*?)(?=^---- |^(?:failures|successes):$|(?![\s\S]))/gm,
  );
  return new Map([...sections].map(([, name = '', note = '']) => [name, note.trimEnd()]));
}

/** A record starts with the outcome and ends with the name. The reason between them may take several lines. */
function outcomesByTest(log: string): Map<string, string> {
  const records = log.split(/^(?=ok |failed|ignored)/m).map((record) => record.trim().split(/:?\s+/));
  return new Map(records.map((words) => [words.at(-1) ?? '', words[0] ?? '']));
}

/** What follows each test's heading. The binary runs its tests in the order in which it lists them. */
function outputByTest(listed: string[], output: string): Map<string, string> {
  const positions = new Map(listed.map((name, index) => [name, index]));
  const headings: RegExpExecArray[] = [];
  let latest = -1;
  for (const heading of output.matchAll(/^test (\S+)(?: - should panic)? \.\.\. /gm)) {
    const position = positions.get(heading[1] ?? '') ?? -1;
    if (position <= latest) continue;
    latest = position;
    headings.push(heading);
  }
  return new Map(
    headings.map(({ 0: heading, 1: name = '', index }, nth) => [
      name,
      output.slice(index + heading.length, headings[nth + 1]?.index),
    ]),
  );
}

function splitFailure(text: string): { output: string; message: string } {
  const start = text.search(FAILURE_START);
  if (start < 0) return { output: text, message: '' };
  const message = text
    .slice(start)
    .replace(/^thread '.*?' (\(\d+\) )?(?=panicked|has overflowed)/gm, '')
    .replace(/^has overflowed its stack\n/m, '')
    .replace(/^note: run with `RUST_BACKTRACE.*\n/m, '');
  return { output: text.slice(0, start), message };
}
