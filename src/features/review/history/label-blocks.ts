import type { Draft } from '../draft.ts';
import { sectionMarkdown } from '../render/markdown.ts';
import { MEASUREMENT_TITLES } from '../select/point.ts';
import { blocksOf, isCode, oneLineOf } from './blocks.ts';
import * as signs from './signs.ts';

/** `words` are the mentor's or a note's, and `personal` is the mentor's quote of the student. xr wrote all others. */
export type Label = 'words' | 'personal' | 'quote' | 'suggestion' | 'finding' | 'failure' | 'report';

export interface Block {
  text: string;
  label: Label;
}

/** Labels the blocks under one heading. `draft` is undefined if the text was written to somebody else. */
export function labelBlocks(heading: string | undefined, blocks: string[], draft: Draft | undefined): Block[] {
  const written = reportsOf(draft);
  const isMeasured = [signs.SPEED_HEADING, ...Object.values(MEASUREMENT_TITLES)].includes(heading ?? '');
  const from = isMeasured ? 0 : blocks.findIndex((block) => signs.GROWTH_LEAD.test(block));
  // The words of a measurement are free. Without its draft, all up to the last figure is taken for xr's.
  const isKnown = blocks.slice(from).some((block) => written.has(oneLineOf(block)));
  const to =
    from < 0 || isKnown
      ? from
      : Math.max(
          blocks.findLastIndex((block) => signs.MEASURED.test(block)),
          from,
        );
  let isInSuggestion = false;
  const labels: Label[] = [];
  for (const [index, block] of blocks.entries()) {
    const [line, lead] = [oneLineOf(block), oneLineOf(blocks[index - 1] ?? '')];
    const labelOf = (): Label => {
      if (signs.SUGGESTION_START.test(line)) isInSuggestion = true;
      if (isInSuggestion && (isCode(block) || /^<\/?details/.test(line))) return 'suggestion';
      if (signs.SUGGESTION_OUTCOME.test(line)) return 'suggestion';
      if (signs.CITATION_LEAD.test(line) || (isCode(block) && signs.CITATION_LEAD.test(lead))) return 'quote';
      if (signs.FAILURE_LEAD.test(line) || (isCode(block) && signs.FAILURE_LEAD.test(lead))) return 'failure';
      if (/^- Line \d+ of `/.test(line)) return 'finding';
      if (line.startsWith('- ') && signs.RESOLVED_LEAD.test(lead)) return 'report';
      if (written.has(line) || signs.GROWTH_LEAD.test(line) || (!isKnown && from <= index && index <= to))
        return 'report';
      if (from >= 0 && index >= from && /^(?:\||\*\*)/.test(line)) return 'report';
      if (line.startsWith('>')) return 'personal';
      if (!isCode(block)) return 'words';
      const couldBeOutput = !draft?.evidence.result && (heading === signs.FAILURE_HEADING || /^`+text\n/.test(block));
      return couldBeOutput || quotesStudent(block, draft) ? 'personal' : 'words';
    };
    labels.push(labelOf());
    if (line.startsWith('</details')) isInSuggestion = false;
  }
  return blocks.map((text, index) => ({ text, label: labels[index] ?? 'words' }));
}

/** The blocks in which the draft reports on this very solution. */
function reportsOf(draft: Draft | undefined): Set<string> {
  const texts = (draft?.sections ?? []).flatMap((section) => {
    if (section.kind === 'remark') return section.growth ?? [];
    const isReport = section.kind === 'failure' || 'markdown' in section;
    return isReport && draft ? sectionMarkdown(section, draft.evidence.solution) : [];
  });
  return new Set(texts.flatMap(blocksOf).map(oneLineOf));
}

/** Every line of it is the student's, or is from the run of their code. A rewrite by the mentor has a line of its own. */
function quotesStudent(block: string, draft: Draft | undefined): boolean {
  if (!draft) return false;
  const { files, result } = draft.evidence;
  const output = [result?.message, ...(result?.tests ?? []).flatMap(({ message, test_code }) => [message, test_code])];
  const suggested = [...draft.suggestions.values()].map(({ code }) => code);
  const material = oneLineOf(
    [...files.map(({ text }) => text), ...output, ...suggested, ...reportsOf(draft)].join('\n'),
  );
  const lines = block.split('\n').slice(1, -1).map(oneLineOf);
  return lines.every((line) => material.includes(line) || /^(?:#|\/\/)? ?(?:\.\.\.|…)$/.test(line));
}
