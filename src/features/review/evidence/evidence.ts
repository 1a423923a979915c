import type { TestResult } from '../../../run/result.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { NeedlessGrowth } from '../../bench/common/result.ts';
import type { Counterexample } from '../../fuzz/result.ts';
import type { PointMade } from '../history/points-made.ts';
import type { KeptReply } from '../history/replies.ts';
import type { Findings } from '../match/find-hits.ts';
import type { Language } from '../match/languages/profile.ts';
import type { Place, SourceFile } from '../match/place.ts';
import type { Phrases } from '../rules/phrases.ts';
import type { Rulebook } from '../rules/rulebook.ts';
import type { Progress } from './progress.ts';
import type { Syllabus } from './syllabus.ts';

/** What running the solution has shown beyond its tests. */
export interface Measurement {
  kind: 'counterexample' | 'growth';
  /** Markdown for the student, without a heading. The student's text in it is already code. */
  markdown: string;
  /** The ideas of remarks that are about the same thing. */
  ideas?: string[];
  place?: Place;
  /** The figures behind a `growth`. */
  growth?: NeedlessGrowth;
  /** All that the search found. The Markdown is about the first. */
  counterexamples?: Counterexample[];
}

/** All that is known when a draft is made. What follows from it needs no file and no process, except to try a fix. */
export interface Evidence extends Findings {
  solution: Solution;
  /** xr's own number for the iteration that these files are. */
  iteration?: number;
  files: SourceFile[];
  /** Undefined if no pattern can be matched. */
  language?: Language;
  /** Without one, the draft says nothing about whether the solution is right. */
  result?: TestResult;
  passes?: boolean;
  hadSkippedTests: boolean;
  measurements: Measurement[];
  /** Markdown on the solution's speed. */
  comparison?: string;
  rulebook: Rulebook;
  phrases: Phrases;
  /** Only on a concept exercise. */
  syllabus?: Syllabus;
  /** What this student has been told about this solution. */
  madeBefore: PointMade[];
  /** By the key of a point: another exercise on which this student was given it. */
  givenElsewhere: Map<string, string>;
  /** Only on a later iteration. */
  progress?: Progress;
  /** The mentor's reply to a solution of nearly the same structure. */
  similar?: KeptReply;
}

/** Whether the solution may be called correct. */
export function isCorrect({ passes, measurements }: Evidence): boolean {
  return passes === true && !measurements.some(({ kind }) => kind === 'counterexample');
}
