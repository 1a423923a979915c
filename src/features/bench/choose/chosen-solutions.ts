import { unableError, XrError } from '../../../base/errors.ts';
import { progress } from '../../../base/terminal/output.ts';
import type { TestResult } from '../../../run/result.ts';
import { testSolution } from '../../../run/test-solution.ts';
import type { WorkbenchOptions } from '../../../run/workbench/workbench.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { summariseTests } from '../../test/render.ts';
import { sentenceCaseName } from '../common/names.ts';
import type { Identity } from '../common/result.ts';
import { type Candidate, type ChosenSolution, isReference } from './candidate.ts';
import { nameEdits } from './edits.ts';
import { findCandidates } from './find-candidates.ts';
import type { BenchSubject } from './reference-folder.ts';

export interface ChooseOptions extends Pick<WorkbenchOptions, 'sandbox' | 'timeout'> {
  warn(message: string, wasShown?: boolean): void;
  /** TARGETs and keywords. Default: `mine` and `previous` if they exist, and the track's best. */
  against?: string[];
  /** Time solutions that fail their tests too. */
  force?: boolean;
  /** The solution's test result, if the caller has it already. */
  tested?: TestResult;
}

/** A solution that had to be timed fails its tests, so nothing was. */
export interface FailedTests {
  failed: Identity;
  tests: TestResult;
}

interface Tested {
  solution: Solution;
  tests: TestResult;
}

/**
 * Tests the solution in question and its rivals, and returns those that are to be timed. It comes first.
 * `references` gives the track's solutions for the default comparison, of which the first that passes is taken.
 */
export async function chooseSolutions(
  subject: BenchSubject,
  options: ChooseOptions,
  references: () => Promise<Candidate[]>,
): Promise<ChosenSolution[] | FailedTests> {
  const chosen: ChosenSolution[] = [];
  const labels = new Set<string>();

  async function admit(candidate: Candidate): Promise<FailedTests | undefined> {
    const { role, url, required } = candidate;
    const label = candidate.labels.find((free) => !labels.has(free)) ?? `#${labels.size + 1}`;
    labels.add(label);
    const names = { label, name: candidate.name ?? label, role };
    const tried = await firstThatPasses(candidate, names.name, options);
    if (typeof tried === 'string') return void options.warn(`${sentenceCaseName(names)} is left out: ${tried}`);
    const { solution, tests } = tried;
    const identity: Identity = { ...names, dir: solution.dir, url };
    const failsTests = tests.status !== 'pass';
    if (failsTests && isReference(candidate)) return leaveOutReference(identity, required, tests, options);
    if (failsTests && required && !options.force) return { failed: identity, tests };
    const outcome = options.force ? 'its times may mean little' : 'it is left out';
    if (failsTests)
      options.warn(`${sentenceCaseName(identity)} fails its tests (${summariseTests(tests)}), so ${outcome}.`);
    if (!failsTests || options.force) chosen.push({ solution, identity, required, failsTests });
    return undefined;
  }

  const candidates = await findCandidates(subject, options.against, options.warn);
  // With another rival to go on with, a reference that cannot be had is only left out.
  if (candidates.length > 2) for (const candidate of candidates.filter(isReference)) candidate.required = false;
  for (const candidate of candidates) {
    const refusal = await admit(candidate);
    if (refusal) return refusal;
  }
  const byMerit = options.against ? [] : await references();
  for (const candidate of byMerit) {
    // Only the last is worth a warning if it fails.
    const isLast = candidate === byMerit.at(-1);
    const tried = isLast ? '' : await firstThatPasses(candidate, "the track's best solution", options);
    if (typeof tried === 'object' && tried.tests.status === 'pass')
      await admit({ ...candidate, versions: [tried.solution] });
    else if (isLast) await admit(candidate);
    else continue;
    break;
  }
  nameEdits(chosen, subject);
  return chosen;
}

/** The version that passes, or else the first. A text says why none could be tested. */
async function firstThatPasses(
  candidate: Candidate,
  name: string,
  { sandbox, timeout, tested, warn }: ChooseOptions,
): Promise<Tested | string> {
  const how = { sandbox, timeout, lint: false, reuse: true, runner: 'local' } as const;
  let first: Tested | XrError | undefined;
  const noteFault = (error: unknown): undefined => {
    if (!(error instanceof XrError)) throw error;
    first ??= error;
  };
  try {
    for await (const solution of candidate.versions) {
      progress(`Testing ${name}…`);
      const quiet = isReference(candidate);
      const known = candidate.role === 'subject' ? tested : undefined;
      const tests =
        known ?? (await testSolution(solution, quiet ? { ...how, quiet, tests: 'as-is' } : how).catch(noteFault));
      if (!tests) continue;
      if (!quiet) for (const message of tests.xr.warnings) warn(message, true);
      if (tests.status === 'pass') return { solution, tests };
      first ??= { solution, tests };
    }
  } catch (error) {
    noteFault(error);
  }
  if (first instanceof XrError && candidate.required) throw first;
  return first instanceof XrError ? first.message : (first ?? 'it holds no code.');
}

/** A reference that fails is not the student's fault, and `--force` is not about it. */
function leaveOutReference(
  identity: Identity,
  required: boolean,
  tests: TestResult,
  options: ChooseOptions,
): undefined {
  const problem =
    identity.role === 'approach'
      ? `The approach "${identity.name}" holds no whole solution that passes these tests`
      : `${sentenceCaseName(identity)} fails the tests that came with this solution (${summariseTests(tests)})`;
  if (required) throw unableError('no_reference', `${problem}. Try --against approaches or community.`);
  options.warn(`${problem}, so it is left out.`);
}
