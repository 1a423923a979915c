import type { TestResult } from '../../run/result.ts';
import { keptIterations } from '../../workspace/iterations.ts';
import { readSolution, type Solution } from '../../workspace/solution.ts';
import { findHits, type Hit, type Subject } from './match/find-hits.ts';
import { byWeight, keyOf } from './points.ts';
import type { Rulebook } from './rules/rulebook.ts';
import type { Said } from './said.ts';
import { filesOf } from './source.ts';

const MOST_NAMED = 3;

/** What got better since the iteration before. */
export interface Progress {
  fixedTests: number;
  /** The titles of remarks that applied then and do not now. */
  resolved: string[];
}

interface Present {
  result?: TestResult;
  rulebook: Rulebook;
  subject: Subject;
  hits: Hit[];
  said: Said[][];
}

/** Undefined on a first iteration. */
export async function progressOf(solution: Solution, present: Present): Promise<Progress | undefined> {
  const earlier = keptIterations(solution).slice(0, -1);
  const previous = earlier.at(-1);
  if (!previous) return undefined;
  const { result, rulebook, hits } = present;
  const before = Object.entries(earlier.findLast(({ tests }) => tests)?.tests ?? {});
  const passesNow = (name: string): boolean => {
    const tests = result?.tests.filter((test) => test.name === name) ?? [];
    return tests.length > 0 && tests.every(({ status }) => status === 'pass');
  };
  const fixedTests = before.filter(([name, passed]) => !passed && passesNow(name)).length;
  // Code that does not compile may hide a habit from both the patterns and the linter.
  if (result?.status === 'error') return { fixedTests, resolved: [] };

  const keys = present.said.at(-1)?.flatMap(({ key, wasFound }) => (wasFound ? key : []));
  const raised = keys ?? (await keysOfHitsIn(previous.dir, present));
  const resolved = raised
    .flatMap((key) => rulebook.remarks.find((remark) => keyOf(remark) === key) ?? [])
    .filter((remark) => !remark.praise && !hits.some((hit) => hit.remark === remark))
    .filter((remark) => result || remark.lints.length === 0);
  return { fixedTests, resolved: resolved.slice(0, MOST_NAMED).map(({ title }) => title) };
}

async function keysOfHitsIn(dir: string, { rulebook, subject }: Present): Promise<string[]> {
  const solution = readSolution(dir);
  if (!solution) return [];
  const then = { ...subject, files: await filesOf(solution), lints: [], passes: undefined };
  const { hits } = findHits(rulebook.remarks, then);
  return hits.sort(byWeight).map(({ remark }) => keyOf(remark));
}
