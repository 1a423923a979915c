import type { TestResult } from '../../../run/result.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { readSolution, type Solution } from '../../../workspace/solution.ts';
import type { PointMade } from '../history/points-made.ts';
import { findHits, type Hit, type Subject } from '../match/find-hits.ts';
import { RANKS } from '../rules/directives.ts';
import { keyOf } from '../rules/remarks.ts';
import type { Rulebook, ScopedRemark } from '../rules/rulebook.ts';
import { filesOf } from './source.ts';

const MAX_NAMED = 3;

/** What got better since the iteration before. */
export interface Progress {
  fixedTests: number;
  /** The titles of remarks that applied then and do not now. */
  resolved: string[];
  /** The call, as source code, on which the last iteration was wrong and this one is right. */
  fixedCall?: string;
}

interface Present {
  rulebook: Rulebook;
  subject: Subject;
  hits: Hit[];
  /** The points of the last reply, if xr knows of one. */
  lastMade?: PointMade[];
}

/** Undefined on a first iteration. */
export async function progressOf(
  solution: Solution,
  result?: TestResult,
  present?: Present,
): Promise<Progress | undefined> {
  const earlier = keptIterations(solution).slice(0, -1);
  const previous = earlier.at(-1);
  if (!previous) return undefined;
  const before = Object.entries(earlier.findLast(({ tests }) => tests)?.tests ?? {});
  const passesNow = (name: string): boolean => {
    const tests = result?.tests.filter((test) => test.name === name) ?? [];
    return tests.length > 0 && tests.every(({ status }) => status === 'pass');
  };
  const fixedTests = before.filter(([name, passed]) => !passed && passesNow(name)).length;
  // Code that does not compile may hide a habit from both the patterns and the linter.
  if (!present || result?.status === 'error') return { fixedTests, resolved: [] };

  const { rulebook, hits, lastMade } = present;
  const raised = lastMade
    ? lastMade.flatMap(
        ({ key, wasFound }) => (wasFound && rulebook.remarks.find((remark) => keyOf(remark) === key)) || [],
      )
    : await remarksOn(previous.dir, present);
  const hasApproach = hits.some(({ remark }) => remark.isApproach);
  const resolved = raised
    .filter((remark) => !remark.praise && !hits.some((hit) => hit.remark.ideas.includes(remark.id)))
    // One error can hide another.
    .filter((remark) => remark.explains.length === 0 || result?.status === 'pass')
    .filter((remark) => (result || remark.lints.length === 0) && (hasApproach || !remark.whenNoApproach));
  return { fixedTests, resolved: resolved.slice(0, MAX_NAMED).map(({ title }) => title) };
}

/** What a draft for that iteration might have said. */
async function remarksOn(dir: string, { rulebook, subject }: Present): Promise<ScopedRemark[]> {
  const solution = readSolution(dir);
  if (!solution) return [];
  const { hits } = findHits(rulebook.remarks, {
    ...subject,
    files: await filesOf(solution),
    lints: [],
    passes: undefined,
  });
  return hits
    .map(({ remark }) => remark)
    .filter(({ rank }) => rank !== 'trivial' && rank !== 'layout')
    .sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || b.weight - a.weight);
}
