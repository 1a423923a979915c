import type { Lint } from '../../../adapter/index.ts';
import { unwrap } from '../../../base/markdown/unwrap.ts';
import type { SlowRun, TestResult } from '../../../run/result.ts';
import { summariseTests } from '../../test/render.ts';
import { type Evidence, isCorrect } from '../evidence/evidence.ts';
import type { Progress } from '../evidence/progress.ts';
import type { Suggestion } from '../evidence/suggestions.ts';
import type { Place } from '../match/place.ts';
import type { EmptyFunctions } from '../match/unwritten.ts';
import { addressed, type Occasion } from '../rules/phrases.ts';
import { callsCorrect } from '../select/calls-correct.ts';
import type { Choice } from '../select/choose.ts';
import { explainsGrowth, type Point } from '../select/point.ts';
import type { Outline, PointSlot, Slot } from '../select/slots.ts';
import { isSlowSolution } from './causes.ts';

export interface RemarkSection {
  kind: 'remark';
  key: string;
  title: string;
  quote?: Place;
  /** The quote's indentation is what the remark is about. */
  keepsMargin?: boolean;
  text: string;
  suggestion?: Suggestion;
  /** Markdown on the growth that the remark explains. */
  growth?: string;
}

export type Content =
  | { kind: 'greeting' | 'praise' | 'own' | 'closing'; text: string }
  | { kind: 'verdict'; result: TestResult; hadSkippedTests: boolean }
  | { kind: 'progress'; progress: Progress }
  | { kind: 'failure'; result: TestResult; emptyFunctions?: EmptyFunctions }
  | { kind: 'time-limit'; slow: SlowRun }
  | { kind: 'counterexample' | 'growth' | 'speed'; markdown: string }
  | RemarkSection
  | { kind: 'finding'; lint: Lint }
  | { kind: 'layout'; title: string; place?: Place };

/** With `continues`, it goes on in the paragraph before. */
export type Section = Content & { continues?: boolean };

interface Filling {
  evidence: Evidence;
  choice: Choice;
  outline: Outline;
  points: Point[];
  suggestions: Map<string, Suggestion>;
}

/** Fills in an outline for this student. A slot for which the solution has nothing is left out. */
export function sectionsOf(filling: Filling): Section[] {
  let isInParagraph = false;
  return filling.outline.flatMap((slot) => {
    const content = contentOf(slot, filling);
    const continues = Boolean(slot.continues) && isInParagraph;
    isInParagraph = continues || content !== undefined;
    return content ? [{ ...content, continues }] : [];
  });
}

function contentOf(slot: Slot, filling: Filling): Content | undefined {
  const { evidence, points, choice } = filling;
  const { result, progress, comparison, hadSkippedTests, passes } = evidence;
  const words = (kind: 'greeting' | 'own' | 'closing', text?: string): Content | undefined =>
    text ? { kind, text: personalised(text, evidence) } : undefined;
  const phrase = (kind: 'greeting' | 'closing', occasion: Occasion): Content | undefined =>
    words(
      kind,
      evidence.phrases[kind][occasion]?.find((text) => isCorrect(evidence) || !callsCorrect(text)),
    );
  switch (slot.kind) {
    case 'greeting':
      return phrase('greeting', progress ? 'laterIteration' : 'usual');
    case 'verdict':
      return result && { kind: 'verdict', result, hadSkippedTests };
    case 'progress':
      return progress && { kind: 'progress', progress };
    case 'failure':
      return result && !passes ? { kind: 'failure', result, emptyFunctions: evidence.emptyFunctions } : undefined;
    case 'time-limit':
      return result?.xr.slow && isSlowSolution(result) ? { kind: 'time-limit', slow: result.xr.slow } : undefined;
    case 'point':
      return pointContent(slot, filling);
    case 'speed':
      return comparison ? { kind: 'speed', markdown: comparison } : undefined;
    case 'layout':
      return choice.layout && !points.some(({ rank }) => rank === 'layout')
        ? { kind: 'layout', title: choice.layout.title, place: choice.layout.focus }
        : undefined;
    case 'own':
      return words('own', slot.text);
    case 'closing':
      return phrase(
        'closing',
        passes === false
          ? 'failing'
          : points.some(({ kind }) => kind !== 'praise') || (result && isSlowSolution(result))
            ? 'usual'
            : 'noSuggestions',
      );
  }
}

function pointContent(slot: PointSlot, { evidence, choice, points, suggestions }: Filling): Content | undefined {
  const point = points.find(({ key }) => key === slot.key);
  const [title, wording] = [slot.title, slot.wording].map((text) => text && personalised(text, evidence));
  // The note has lost the remark since the mentor reworded it.
  if (!point) return wording ? { kind: 'own', text: title ? `### ${title}\n\n${wording}` : wording } : undefined;
  if (point.kind === 'finding') return { kind: 'finding', lint: point.lint };
  if (point.kind === 'praise') return { kind: 'praise', text: unwrap(point.remark.body) };
  const growth = choice.candidates.find((one) => one.kind === 'growth');
  const explaining = growth && points.find((one) => explainsGrowth(one, growth));
  if (point.kind !== 'remark')
    return point === growth && explaining ? undefined : { kind: point.kind, markdown: point.markdown };
  return {
    kind: 'remark',
    key: point.key,
    title: title ?? point.title,
    quote: slot.hidesQuote ? undefined : point.focus,
    keepsMargin: point.rank === 'layout' || /indent/i.test(point.title),
    text: wording ?? unwrap(point.remark.body),
    suggestion: slot.hidesSuggestion ? undefined : suggestions.get(point.key),
    growth: point === explaining && growth && 'markdown' in growth ? growth.markdown : undefined,
  };
}

function personalised(text: string, { solution, result }: Evidence): string {
  const counted = result
    ? text.replaceAll('{tests}', summariseTests(result))
    : text.replace(/[^.!?\n]*\{tests\}[^.!?\n]*[.!?]?/g, '');
  return addressed(counted, solution.handle);
}
