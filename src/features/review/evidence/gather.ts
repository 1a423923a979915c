import { warn } from '../../../base/terminal/output.ts';
import type { TestResult } from '../../../run/result.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { nameOf } from '../../notes/library.ts';
import { attempter } from '../attempt.ts';
import { pointsMade } from '../history/points-made.ts';
import { findSimilar } from '../history/replies.ts';
import { pointsGivenElsewhere } from '../history/students.ts';
import { withCompiled } from '../match/compiled.ts';
import { type Findings, findHits, type Subject } from '../match/find-hits.ts';
import { mistakesIn } from '../match/locate.ts';
import { stubLinesOf } from '../match/stub.ts';
import { NO_PHRASES, readPhrases } from '../rules/phrases.ts';
import { type Rulebook, rulebookFor } from '../rules/rulebook.ts';
import type { Evidence } from './evidence.ts';
import { withExplanation } from './failure.ts';
import { progressOf } from './progress.ts';
import { filesOf, hasSkippedTests, languageFor } from './source.ts';
import { syllabusOf } from './syllabus.ts';

const NO_RULES: Rulebook = { remarks: [], ignoredLints: [], mistakes: [] };

/** Reads the solution, the notes and the history. A part that fails costs a warning, and is left out. */
export async function gatherEvidence(
  solution: Solution,
  result: TestResult | undefined,
  { quiet, isFollowUp }: { quiet?: boolean; isFollowUp?: boolean },
): Promise<Evidence> {
  const attempt = attempter({ quiet });
  const tell = quiet ? () => undefined : warn;
  const iteration = keptIterations(solution).at(-1)?.number;
  const passes = result && result.status === 'pass';
  const files = await filesOf(solution);
  const syllabus = await attempt('The syllabus is not considered', () => syllabusOf(solution, result, quiet));
  const rulebook =
    (await attempt('The remarks are left out', () => rulebookFor(solution.track, solution.exercise))) ?? NO_RULES;
  const matched = await attempt('No pattern is matched', async () => {
    const language = await languageFor(solution);
    const stub = await attempt('The stub is not considered', () => stubLinesOf(solution, files, language));
    const subject = { files, language, lints: result?.xr.lints ?? [], stub, passes };
    return { subject, ...withCompiled(language, () => match(rulebook, subject, tell)) };
  });
  const language = matched?.subject.language;

  const history = await attempt('Earlier replies are not considered', () => {
    const lastCounted = (iteration ?? 0) - (isFollowUp ? 0 : 1);
    return {
      made: pointsMade(solution, lastCounted, tell),
      givenElsewhere: pointsGivenElsewhere(solution),
      similar: findSimilar(solution, { files, language, passes }),
    };
  });
  const present = matched && { ...matched, result, rulebook, lastMade: history?.made.at(-1) };
  return {
    solution,
    iteration,
    files,
    language,
    result,
    passes,
    hadSkippedTests: await hasSkippedTests(solution),
    measurements: [],
    rulebook,
    phrases: (await attempt('The greeting and closing are left out', readPhrases)) ?? NO_PHRASES,
    syllabus,
    hits: withExplanation(matched?.hits ?? [], rulebook.remarks, result),
    emptyFunctions: matched?.emptyFunctions,
    lints: matched?.lints ?? result?.xr.lints ?? [],
    madeBefore: history?.made.flat() ?? [],
    givenElsewhere: history?.givenElsewhere ?? new Map(),
    progress: await attempt('Not compared with the last iteration', () => progressOf(solution, result, present)),
    similar: history?.similar,
  };
}

function match({ remarks, mistakes }: Rulebook, subject: Subject, tell: (warning: string) => void): Findings {
  const findings = findHits(remarks, subject);
  const inRemarks = remarks
    .filter(({ note }) => note.source === 'own')
    .flatMap((remark) => mistakesIn(remark, subject.language).map((mistake) => ({ ...remark, ...mistake })));
  for (const { note, title, source, message } of [...mistakes, ...inRemarks]) {
    const where = title ? ` under "${title}"` : '';
    tell(
      `The note ${nameOf(note)} has a mistake${where}: ${source.trim() || '(empty)'}\n${message} Mend it with: xr note edit ${nameOf(note)}`,
    );
  }
  return findings;
}
