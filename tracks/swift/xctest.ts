import type { StepResult } from '../../src/adapter/index.ts';
import { cutShort } from './crash.ts';
import type { Case } from './swift-testing.ts';

// A test is `Class.name` on Linux, and `-[Module.Class name]` on macOS.
const STARTED = /Test Case '(?:-\[\w+\.)?(\w+)[. ](\w+)\]?' started.*\n/;
const ENDED = /Test Case '.*' (passed|failed|skipped) \(/;
const FAILURE = /(?:\/.*|<\w+>):\d+: error: .*? : /;

/** Reads what a serial run of XCTest printed, which is its only report that has the messages. */
export function readXctest(run: StepResult): Case[] {
  const [, ...parts] = run.output.split(STARTED);
  const cases: Case[] = [];
  for (let index = 0; index < parts.length; index += 3) {
    const [suite, name = '', text = ''] = parts.slice(index, index + 3);
    const test = { id: `${suite}/${name}`, name };
    const [during = '', outcome] = text.split(ENDED);
    const [output, ...failures] = during.split(FAILURE);
    const message = failures.map((failure) => failure.trim().replace(/ -$/, '')).join('\n') || undefined;
    if (!outcome) cases.push({ ...test, ...cutShort(during, run) });
    else if (outcome === 'skipped') cases.push({ ...test, status: 'not-run' });
    else cases.push({ ...test, status: outcome === 'passed' && !message ? 'pass' : 'fail', message, output });
  }
  return cases;
}
