// Tells which parts of a reply are the mentor's. All else becomes a slot, which holds nothing of the student's.
import { unwrap } from '../../../base/markdown/unwrap.ts';
import type { Draft } from '../draft.ts';
import { idFrom } from '../rules/directives.ts';
import { MEASUREMENT_TITLES, type RemarkPoint } from '../select/point.ts';
import type { Outline, PointSlot, Slot } from '../select/slots.ts';
import { blocksOf, headingOf, isCode, oneLineOf } from './blocks.ts';
import { withoutHandle } from './handle.ts';
import { type Block, labelBlocks } from './label-blocks.ts';
import { sentenceSplitter } from './sentences.ts';
import * as signs from './signs.ts';

interface Reader {
  /** The remarks that the text may hold, the likeliest first. */
  remarks: RemarkPoint[];
  /** The draft for the solution that the text is about, if xr has it. */
  origin?: Draft;
  split(paragraph: string): Outline;
}

/** With `writtenTo`, the text is about another solution, and the draft only supplies the notes. */
export function readReply(text: string, draft: Draft, writtenTo?: { handle?: string }): Outline {
  const { handle } = writtenTo ?? draft.evidence.solution;
  const remarks = [...draft.points, ...draft.choice.candidates].filter((point) => point.kind === 'remark');
  const reader = { remarks, origin: writtenTo ? undefined : draft, split: sentenceSplitter(draft, handle) };
  const parts: string[][] = [[]];
  for (const block of blocksOf(text)) {
    const isEnding = !isCode(block) && reader.split(block).some(({ kind }) => kind === 'closing' || kind === 'layout');
    if (isEnding || headingOf(block) !== undefined) parts.push([]);
    parts.at(-1)?.push(block);
  }
  const prose = (): string => remarks.map(({ remark }) => remark.body).join('\n');
  const general = (words: string): string => withoutHandle(words, handle, prose).replace(signs.TEST_COUNT, '{tests}');
  const seen = new Set<string>();
  return parts
    .flatMap((blocks) => readPart(blocks, reader))
    .filter((slot) => {
      const name = slot.kind === 'point' ? slot.key : slot.kind;
      return slot.kind === 'own' || (!seen.has(name) && seen.add(name));
    })
    .map((slot): Slot => {
      if (slot.kind === 'own') return slot.isPersonal ? slot : { ...slot, text: general(slot.text) };
      if (slot.kind !== 'point') return slot;
      return { ...slot, title: slot.title && general(slot.title), wording: slot.wording && general(slot.wording) };
    });
}

/** A heading and all up to the next one, or the opening or the ending. */
function readPart(part: string[], reader: Reader): Outline {
  const heading = headingOf(part[0]);
  const blocks = labelBlocks(heading, heading === undefined ? part : part.slice(1), reader.origin);
  const slots = (from: Block[]): Outline => from.flatMap((block) => slotsFor(block, reader));
  if (heading === undefined) return slots(blocks);
  if (heading === signs.FAILURE_HEADING) return [{ kind: 'failure' }, ...slots(blocks)];
  if (heading === signs.SPEED_HEADING) return [{ kind: 'speed' }, ...slots(blocks)];
  const [measured] = Object.entries(MEASUREMENT_TITLES).find(([, title]) => title === heading) ?? [];
  if (measured) return [{ kind: 'point', key: measured }, ...slots(blocks)];
  if (signs.FINDINGS_HEADING.test(heading) && blocks.some(({ label }) => label === 'finding')) return slots(blocks);

  const lines = blocks.map(({ text }) => oneLineOf(text));
  const point =
    reader.remarks.find(({ title }) => title === heading) ??
    reader.remarks.find(({ remark }) => remark.id === idFrom(heading)) ??
    reader.remarks.find((one) => lines.includes(bodyOf(one)[0] ?? ''));
  if (!point) return [{ kind: 'own', text: part[0] ?? '' }, ...slots(blocks)];
  const { slot, rest } = readRemark(point, blocks, reader.origin);
  const title = heading === point.title ? undefined : heading;
  return [{ ...slot, title }, ...slots(rest)];
}

/** Words after the note's own are a part by themselves. If the note's are changed, all are the remark's wording. */
function readRemark(point: RemarkPoint, blocks: Block[], origin?: Draft): { slot: PointSlot; rest: Block[] } {
  const body = bodyOf(point);
  const words = blocks.filter(
    ({ text, label }) => label === 'words' || (label === 'personal' && body.includes(oneLineOf(text))),
  );
  const isIntact = body.every((line, index) => line === oneLineOf(words[index]?.text ?? ''));
  const used = isIntact ? words.slice(0, body.length) : words;
  const has = (wanted: Block['label']): boolean => blocks.some(({ label }) => label === wanted);
  const offered = origin?.sections.find((section) => section.kind === 'remark' && section.key === point.key);
  const slot: PointSlot = {
    kind: 'point',
    key: point.key,
    wording: isIntact ? undefined : used.map(({ text }) => text).join('\n\n'),
    applied: has('quote') || (origin && point.applies),
    hidesQuote: offered?.kind === 'remark' && offered.quote && !has('quote'),
    hidesSuggestion: offered?.kind === 'remark' && offered.suggestion && !has('suggestion'),
  };
  return { slot, rest: blocks.filter((block) => !used.includes(block)) };
}

function bodyOf({ remark }: RemarkPoint): string[] {
  return blocksOf(unwrap(remark.body)).map(oneLineOf);
}

function slotsFor({ text, label }: Block, { split }: Reader): Outline {
  if (label === 'words') return isCode(text) ? [{ kind: 'own', text }] : split(text);
  if (label === 'personal') return [{ kind: 'own', text, isPersonal: true }];
  if (label === 'failure') return [{ kind: 'failure' }];
  if (label !== 'finding') return [];
  return text.split(/\n(?=- )/).flatMap((item): Outline => {
    const [found, , rule] = signs.FINDING.exec(oneLineOf(item)) ?? [];
    return rule ? [{ kind: 'point', key: rule, applied: true }] : found ? [] : [{ kind: 'own', text: item }];
  });
}
