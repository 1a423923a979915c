import type { BuiltSolution } from '../build/built-solution.ts';
import type { Stack } from '../build/protocol.ts';
import type { SourceOf } from '../build/student-source.ts';
import type { CaseResult, HotLine } from '../common/result.ts';
import { sum } from '../conclude/statistics.ts';

const PROFILE_NS = 1.2e9;
const MAX_CASES = 8;
const LONGEST_CALL_NS = 0.25e9;
// Following Python line by line is this much slower than running it.
const MAX_SLOWDOWN = 30;
const PATIENCE_SECONDS = 20;
const MIN_SHARE = 0.005;

export type ProfiledCase = Pick<CaseResult, 'name' | 'size' | 'medianNs' | 'stopped'>;

/** Where a solution spends its time, as if each of its slowest cases ran once. */
export async function profile(
  solution: BuiltSolution,
  cases: ProfiledCase[],
  sourceOf: SourceOf,
  budgetNs: number = PROFILE_NS,
): Promise<HotLine[]> {
  const finished = cases.filter(({ stopped }) => !stopped).sort((a, b) => b.medianNs - a.medianNs);
  const quick = finished.filter(({ medianNs }) => medianNs <= LONGEST_CALL_NS);
  const chosen = quick.length > 0 ? quick.slice(0, MAX_CASES) : finished.slice(-1);
  const totalNs = sum(chosen.map(({ medianNs }) => medianNs));
  const jobs = chosen.map(({ name, size, medianNs }) => ({ name, size, ns: (budgetNs * medianNs) / totalNs }));
  const { stacks } = await solution.examine('profile', jobs, PATIENCE_SECONDS + (MAX_SLOWDOWN * totalNs) / 1e9);
  return hotLines(stacks, sourceOf);
}

/** Each stack counts for the innermost line that is the student's, so a library's time goes to the line that called it. */
export function hotLines(stacks: Stack[], sourceOf: SourceOf): HotLine[] {
  const found = new Map<string, HotLine>();
  for (const { weight, frames } of stacks) {
    for (const { path, line } of frames) {
      const { file, lines } = sourceOf(path) ?? {};
      const source = lines?.[line - 1];
      if (file === undefined || source === undefined) continue;
      const key = `${line} ${file}`;
      found.set(key, { file, line, share: (found.get(key)?.share ?? 0) + weight, source: source.trim() });
      break;
    }
  }
  const total = sum([...found.values()].map(({ share }) => share));
  return [...found.values()]
    .map((hot) => ({ ...hot, share: hot.share / total }))
    .filter(({ share }) => share >= MIN_SHARE)
    .sort((a, b) => b.share - a.share);
}
