import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReportedTest, TestReport } from '../../adapter/index.ts';
import { MEGABYTE } from '../../base/system/units.ts';
import { decodeText } from '../../base/text/decode.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import { asObject } from '../../workspace/solution.ts';

const MAX_MEGABYTES = 8;
const STATUSES = ['pass', 'fail', 'error'] as const;
// Runners say `error` of a crash or their own time limit too, not only of a failed build.
const GOT_TO_RUN = /^(panic: |=== RUN )|\btimed out\b|Segmentation fault/m;

/** Why there is no report, to follow "results.json". */
export interface NoReport {
  problem: string;
}

/** Call it only once the container is gone, so that nothing can swap the file for a link meanwhile. */
export function readResultsFile(folder: string): TestReport | NoReport {
  const file = join(folder, 'results.json');
  const stat = lstatSync(file, { throwIfNoEntry: false });
  if (!stat) return { problem: 'is missing' };
  if (!stat.isFile()) return { problem: 'is not a plain file' };
  if (stat.size > MAX_MEGABYTES * MEGABYTE) return { problem: `is larger than ${MAX_MEGABYTES} MB` };
  return parseResults(decodeText(readFileSync(file)));
}

/** Reads versions 1 to 3 of Exercism's format. The student's code could have written any of it. */
export function parseResults(text: string): TestReport | NoReport {
  let results: Record<string, unknown>;
  try {
    results = asObject(JSON.parse(text));
  } catch {
    return { problem: 'is not valid JSON' };
  }
  const status = STATUSES.find((name) => name === results.status);
  const version = results.version ?? (Array.isArray(results.tests) ? 2 : 1);
  if (!status) return { problem: 'has no status of pass, fail or error' };
  if (version !== 1 && version !== 2 && version !== 3) return { problem: 'is in a version that xr does not know' };
  const message = textIn(results.message);
  const listed = Array.isArray(results.tests) ? results.tests.map(parseTest) : undefined;
  if (listed?.includes(undefined)) return { problem: 'has a test without a name or a status' };
  const tests = listed?.flatMap((test) => test ?? []) ?? [];

  if (status === 'error' && tests.length === 0)
    return GOT_TO_RUN.test(message ?? '') ? { tests, crash: message } : { tests, compileError: message ?? '' };
  if (version === 1 && tests.length === 0)
    return { tests: [{ name: 'All tests', status, message }], exitCodeOnly: true };
  if (!listed) return { problem: 'lists no tests' };
  const isUnexplained = status !== 'pass' && tests.every((test) => test.status === 'pass');
  return {
    tests,
    crash: isUnexplained ? (message ?? 'The test runner reports a failure, but names no test.') : undefined,
  };
}

function parseTest(entry: unknown): ReportedTest | undefined {
  const test = asObject(entry);
  const status = STATUSES.find((name) => name === test.status);
  if (typeof test.name !== 'string' || !status) return undefined;
  return {
    name: harmlessLine(test.name.slice(0, 1000)),
    status,
    message: textIn(test.message),
    output: textIn(test.output),
    code: textIn(test.test_code),
    taskId: Number.isInteger(test.task_id) ? Number(test.task_id) : undefined,
  };
}

function textIn(value: unknown): string | undefined {
  return typeof value === 'string' && value ? harmless(value) : undefined;
}
