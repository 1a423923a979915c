import { escapeRegExp } from '../../../base/text/format.ts';
import { citation, describeSuggestion } from '../compose.ts';
import type { Draft } from '../draft.ts';
import type { Hit } from '../match/find-hits.ts';
import { verdictSentence } from '../verdict-text.ts';

// As compose.ts and verdict-text.ts write them.
const VERDICT = /I ran it(?: with the skipped tests switched on)?, and [^.\n]+\.|I ran the tests, and they [^.\n]+\./;
const CITATION = /\n\n(?:From line|Line) \d+ of `.+`:\n\n(`{3,}).*\n[\s\S]*?\n\1(?=\n|$)/;
const SUGGESTION =
  /\n\n(?:<details><summary>One way to write it[\s\S]*?\n<\/details>|The tests still pass without it.*\.)(?=\n|$)/;

/**
 * The mentor's reply to a similar solution. What xr itself put into it about the other student, which is their
 * handle, their verdict and their quoted lines, is this student's instead.
 */
export function reusedText(draft: Draft): string | undefined {
  const { similar, solution, result } = draft;
  if (!similar || similar.isSameSolution) return similar?.text;
  const verdict = result ? verdictSentence(result, draft.hadSkippedTests) : '';
  const [opening = '', ...sections] = similar.text.replace(VERDICT, () => verdict).split(/(?=\n### )/);
  // A handle can be an ordinary word, so only a mention or a greeting counts.
  const greeted =
    similar.handle && new RegExp(`(?<=@|^[^\\n]{0,40})\\b${escapeRegExp(similar.handle)}(?=[,!.:]|$)`, 'gm');
  const handle = /^[\w-]+$/.test(solution.handle ?? '') ? solution.handle : undefined;
  const addressed = greeted ? opening.replace(greeted, handle ?? 'there') : opening;
  return addressed + sections.map((section) => withOwnLines(section, draft)).join('');
}

/** The headings of the reply's remarks that a pattern found in the other solution, but not in this one. */
export function doubtfulIn({ similar, candidates }: Draft): string[] {
  const cited = (similar?.text ?? '').split(/(?=\n### )/).filter((section) => CITATION.test(section));
  const titles = cited.flatMap((section) => /^\n### (.*)/.exec(section)?.[1] ?? []);
  const hitsOf = (title: string): Hit[] => candidates.filter(({ remark }) => remark.title === title);
  return titles.filter((title) => hitsOf(title).length > 0 && !hitsOf(title).some(({ place }) => place));
}

function withOwnLines(section: string, { candidates, suggestions, solution: { track } }: Draft): string {
  const hit = candidates.find(({ remark, place }) => place && section.startsWith(`\n### ${remark.title}\n`));
  const suggestion = hit && suggestions.get(hit);
  return section
    .replace(CITATION, () => (hit?.place ? `\n\n${citation(hit.place, track)}` : ''))
    .replace(SUGGESTION, () => (suggestion ? `\n\n${describeSuggestion(suggestion, track)}` : ''));
}
