// The way in for `xr review`, `xr reply` and `xr next`. Data moves one way: evidence, choice, outline, sections, Markdown.
// Making a draft records nothing about what was said: history/record.ts does, once the mentor has acted.
import { warn } from '../../base/terminal/output.ts';
import type { SinceLast, TestResult } from '../../run/result.ts';
import { testSolution } from '../../run/test-solution.ts';
import type { Solution } from '../../workspace/solution.ts';
import { recordProgress } from '../test/since-last.ts';
import { attempter } from './attempt.ts';
import { withCalls } from './evidence/calls.ts';
import type { Evidence, Measurement } from './evidence/evidence.ts';
import { gatherEvidence } from './evidence/gather.ts';
import { type Suggestion, type TrialOptions, tryFixes } from './evidence/suggestions.ts';
import { warmingUp } from './evidence/warm-up.ts';
import type { Hit } from './match/find-hits.ts';
import { toMarkdown } from './render/markdown.ts';
import { type Section, sectionsOf } from './render/sections.ts';
import { type Choice, choosePoints } from './select/choose.ts';
import { outlineOf, pointsIn, withNewEvidence, withPoints } from './select/outline.ts';
import type { Point } from './select/point.ts';
import type { Outline } from './select/slots.ts';

export interface DraftOptions {
  /** How to run the solution and the remarks' fixes. Without it, nothing is run. */
  run?: TrialOptions;
  /** A verdict that is known already. */
  result?: TestResult;
  /** Called as soon as the tests have run, before the linter. */
  onTested?(result: TestResult): void;
  onVerdict?(result: TestResult, sinceLast?: SinceLast): void;
  /** If the tests cannot run, this is told why and the draft has no verdict. Without it, there is no draft. */
  onUntested?(error: unknown): void;
  /** What to measure once the verdict is known. */
  measure?(result: TestResult): Promise<Pick<Revision, 'comparison' | 'measurements'>>;
  /** Prints nothing and keeps no verdict, as for work ahead. */
  quiet?: boolean;
  /** Makes every point that applies. */
  all?: boolean;
  /** It answers a post that came without a new iteration, so it has no greeting and no verdict. */
  isFollowUp?: boolean;
}

export interface Draft {
  options: DraftOptions;
  evidence: Evidence;
  /** What xr would say, and all that could be said. */
  choice: Choice;
  outline: Outline;
  /** The mentor has chosen what it holds, so xr's choice no longer applies. */
  isCustomised: boolean;
  /** The points that it makes, with its praise. */
  points: Point[];
  /** By the key of a point. */
  suggestions: Map<string, Suggestion>;
  sections: Section[];
  /** The Markdown for the student. */
  text: string;
}

export interface Revision {
  /** Out of `choice.candidates`. The mentor's own words stay. */
  points?: Point[];
  outline?: Outline;
  /** Markdown on the solution's speed. */
  comparison?: string;
  /** Each replaces an earlier one of its kind. */
  measurements?: Measurement[];
}

/** Tests the solution if need be. Whatever goes wrong with the notes, there is still a draft with the verdict. */
export async function draftFor(solution: Solution, options: DraftOptions = {}): Promise<Draft> {
  const result = await verdictOn(solution, options);
  const asked = result && (await attempter(options)('Nothing is measured', () => options.measure?.(result)));
  const gathered = await gatherEvidence(solution, result, options);
  const { run, quiet } = options;
  const evidence = withMeasured(
    run && gathered.passes ? await withCalls(gathered, { ...run, quiet }) : gathered,
    asked ?? {},
  );
  const choice = choosePoints(evidence, options);
  return complete({ options, evidence, choice, outline: outlineOf(choice, options), isCustomised: false });
}

/** The same draft with other points or more evidence. Only a fix that is new to it is tried. */
export function revise(draft: Draft, revision: Revision): Promise<Draft> {
  const { options } = draft;
  const evidence = withMeasured(draft.evidence, revision);
  const choice = choosePoints(evidence, options);
  const isCustomised = draft.isCustomised || Boolean(revision.points ?? revision.outline);
  const kept = revision.outline ?? draft.outline;
  const chosen = revision.points ? withPoints(kept, revision.points) : kept;
  const fresh = revision.outline ? evidence : revision;
  const outline = isCustomised ? withNewEvidence(chosen, choice, fresh) : outlineOf(choice, options);
  return complete({ options, evidence, choice, outline, isCustomised }, draft);
}

async function verdictOn(solution: Solution, options: DraftOptions): Promise<TestResult | undefined> {
  const { run, quiet, onUntested } = options;
  if (!run) return options.result;
  try {
    const result =
      options.result ??
      (await warmingUp(
        solution,
        testSolution(solution, { ...run, quiet, lint: true, reuse: true, onVerdict: options.onTested }),
      ));
    // A solution that was fetched ahead is not among the kept iterations yet.
    const sinceLast = quiet || solution.stagedIn ? undefined : recordProgress(solution, result);
    options.onVerdict?.(result, sinceLast);
    return result;
  } catch (error) {
    if (!onUntested) throw error;
    onUntested(error);
    return undefined;
  }
}

function withMeasured(evidence: Evidence, { comparison, measurements = [] }: Revision): Evidence {
  const earlier = evidence.measurements.filter(({ kind }) => !measurements.some((other) => other.kind === kind));
  return { ...evidence, comparison: comparison ?? evidence.comparison, measurements: [...earlier, ...measurements] };
}

type Plan = Omit<Draft, 'points' | 'suggestions' | 'sections' | 'text'>;

async function complete(plan: Plan, earlier?: Draft): Promise<Draft> {
  const points = pointsIn(plan.outline, plan.choice);
  const untried = points.filter(({ key }) => !earlier?.points.some((other) => other.key === key));
  const kept = [...(earlier?.suggestions ?? [])].filter(([key]) => points.some((point) => point.key === key));
  const suggestions = new Map([...kept, ...(await suggestionsFor(untried, plan))]);
  const sections = sectionsOf({ ...plan, points, suggestions });
  return { ...plan, points, suggestions, sections, text: toMarkdown(sections, plan.evidence.solution) };
}

async function suggestionsFor(points: Point[], { options, evidence }: Plan): Promise<[string, Suggestion][]> {
  const { run, quiet } = options;
  if (!run || !evidence.passes) return [];
  const remarks = points.filter((point) => point.kind === 'remark');
  const tellDropped = ({ remark }: Hit): void => {
    if (!quiet) warn(`The fix for "${remark.title}" breaks a test, so the draft leaves it out.`);
  };
  const tried = await attempter(options)('The fixes are left out', () =>
    tryFixes(evidence.solution, remarks, { ...run, quiet }, tellDropped),
  );
  return remarks.flatMap((point): [string, Suggestion][] => {
    const suggestion = tried?.get(point);
    return suggestion ? [[point.key, suggestion]] : [];
  });
}
