import { messageOf } from '../../base/errors.ts';
import { warn } from '../../base/terminal/output.ts';
import type { TestResult } from '../../run/result.ts';
import type { Solution } from '../../workspace/solution.ts';
import { nameOf } from '../notes/library.ts';
import { type Contents, composeDraft } from './compose.ts';
import { kindOfLint } from './lints.ts';
import { withCompiled } from './match/compiled.ts';
import { type Findings, findHits, type Hit } from './match/find-hits.ts';
import { mistakesIn } from './match/locate.ts';
import { stubLinesOf } from './match/stub.ts';
import { type Choice, choosePoints, keyOf, type Points } from './points.ts';
import { progressOf } from './progress.ts';
import { findSimilar, type Reply } from './reuse/replies.ts';
import { type Rulebook, rulebookFor } from './rules/rulebook.ts';
import { recordSaid, saidBefore } from './said.ts';
import { filesOf, hasSkippedTests, languageFor } from './source.ts';
import { type TrialOptions, tryFixes } from './suggestions.ts';
import { syllabusOf } from './syllabus.ts';

export interface DraftOptions {
  /** Markdown on the solution's speed. */
  comparison?: string;
  /** Prints and records nothing. */
  quiet?: boolean;
  /** Makes more than three points. */
  all?: boolean;
  /** How to run the tests on the remarks' fixes. Without it, the draft suggests no code. */
  tryFixes?: TrialOptions;
}

/** What can be said about a solution, and what xr would say. */
export interface Survey extends Omit<Contents, 'suggestions'> {
  options: DraftOptions;
  /** Every remark on the rulebook, with its place if it applies. */
  candidates: Hit[];
  leftOut: Choice['leftOut'];
  /** The mentor's reply to a solution of nearly the same structure. */
  similar?: Reply;
}

export interface Draft extends Survey, Contents {
  /** The Markdown for the student. */
  text: string;
}

/** Whatever goes wrong with the notes, there is still a draft with the verdict. */
export async function draftFor(solution: Solution, result?: TestResult, options: DraftOptions = {}): Promise<Draft> {
  const survey = await surveyOf(solution, result, options);
  return draftWith(survey, survey.points);
}

export async function surveyOf(
  solution: Solution,
  result: TestResult | undefined,
  options: DraftOptions,
): Promise<Survey> {
  const attempt = attempter(options);
  const passes = result && result.status === 'pass';
  const lints = result?.xr.lints ?? [];
  const files = await filesOf(solution);
  const language = await attempt('No pattern is matched', () => languageFor(solution));
  const syllabus = await attempt('The syllabus is not considered', () => syllabusOf(solution, result, options.quiet));
  const stub = await attempt('The stub is not considered', () => stubLinesOf(solution, files, language));
  const subject = { files, language, lints, stub, passes };
  const rulebook: Rulebook = (await attempt('The remarks are left out', () =>
    rulebookFor(solution.track, solution.exercise),
  )) ?? { remarks: [], ignoredLints: [] };
  const find = (): Findings =>
    withCompiled(language, () => {
      for (const remark of rulebook.remarks.filter(({ note }) => note.source === 'own' && !options.quiet))
        for (const { source, message } of mistakesIn(remark, language))
          warn(
            `The note ${nameOf(remark.note)} has a bad pattern under "${remark.title}": ${source.trim() || '(empty)'}\n${message} Mend it with: xr note edit ${nameOf(remark.note)}`,
          );
      return findHits(rulebook.remarks, subject);
    });
  const found = await attempt('No pattern is matched', find);
  const { hits } = found ?? { hits: [] };

  const said = (await attempt('Earlier drafts are not considered', () => saidBefore(solution))) ?? [];
  const keys = new Set(said.flat().map(({ key }) => key));
  const circumstances = { passes, syllabus, said: keys, all: options.all ?? false };
  const { leftOut, ...points } = choosePoints(found ?? { hits, lints }, rulebook, circumstances);
  const present = { result, rulebook, subject, hits, said };
  return {
    solution,
    result,
    options,
    comparison: options.comparison,
    hadSkippedTests: await hasSkippedTests(solution),
    points,
    leftOut,
    candidates: rulebook.remarks.map((remark) => hits.find((hit) => hit.remark === remark) ?? { remark }),
    progress: found && (await attempt('Not compared with the last iteration', () => progressOf(solution, present))),
    similar: await attempt('Earlier replies are not considered', () => findSimilar(solution, subject, passes)),
  };
}

/** The draft that makes these points. */
export async function draftWith(survey: Survey, points: Points): Promise<Draft> {
  const { solution, result, options } = survey;
  const attempt = attempter(options);
  const tellDropped = ({ remark }: Hit): void => {
    if (!options.quiet) warn(`The fix for "${remark.title}" breaks a test, so the draft leaves it out.`);
  };
  const trial = result?.status === 'pass' && options.tryFixes && { ...options.tryFixes, quiet: options.quiet };
  const tried =
    trial && (await attempt('The fixes are left out', () => tryFixes(solution, points.remarks, trial, tellDropped)));
  const contents = { ...survey, points, suggestions: tried || new Map() };
  if (!options.quiet) await attempt('The points are not recorded', () => record(solution, points));
  return { ...contents, text: composeDraft(contents) };
}

function record(solution: Solution, { praise, remarks, lints }: Points): void {
  recordSaid(solution, () => [
    ...[...praise, ...remarks].map(({ remark, place }) => ({
      key: keyOf(remark),
      mark: remark.praise ? remark.body.slice(0, 30).replace(/\s+/g, ' ') : remark.title,
      wasFound: place !== undefined,
    })),
    ...lints.map(kindOfLint).map((key) => ({ key, mark: key, wasFound: true })),
  ]);
}

type Attempt = <Result>(consequence: string, step: () => Result | Promise<Result>) => Promise<Result | undefined>;

/** Runs steps whose failure costs only a warning. */
export function attempter({ quiet }: { quiet?: boolean }): Attempt {
  return async (consequence, step) => {
    try {
      return await step();
    } catch (error) {
      if (!quiet) warn(`${consequence}: ${messageOf(error)}`);
      return undefined;
    }
  };
}
