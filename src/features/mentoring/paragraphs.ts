import { usageError } from '../../base/errors.ts';
import { page } from '../../base/programs/pager.ts';
import { advise, paint, printJson } from '../../base/terminal/output.ts';
import { hasAllWords } from '../../base/text/format.ts';
import { addRemark } from '../notes/add-remark.ts';
import { ownParagraphs, type Paragraph } from '../review/history/paragraphs.ts';
import { ageOf, renderQuoted } from './display.ts';

export function matchesWords({ text, track, exercise }: Paragraph, words: string): boolean {
  return hasAllWords(`${text} ${track}/${exercise}`, words);
}

/** The latest paragraph that the mentor has sent with these words in it. */
export function requireParagraph(words: string): Paragraph {
  const found = ownParagraphs().find((paragraph) => matchesWords(paragraph, words));
  if (found) return found;
  const problem = words
    ? `No paragraph that you have sent holds "${words}".`
    : 'You have sent no paragraph of your own.';
  throw usageError('no_such_paragraph', `${problem} To see them all: xr replies`);
}

/** A remark addresses nobody, and says nothing about anybody's tests. */
export function saveAsRemark({ text, track, exercise }: Paragraph): void {
  const general = text
    .replace(/,? @?\{student\}|@?\{student\}[,:]? ?/g, '')
    .replace(/[^.!?\n]*\{tests\}[^.!?\n]*[.!?]?/g, '');
  if (general.trim()) addRemark({ track, topic: exercise }, general);
  else advise("That paragraph is only about one student's tests, so it was not saved.");
}

/** `xr replies`. */
export async function showParagraphs(words: string, { json, save }: { json: boolean; save: boolean }): Promise<void> {
  if (save) return saveAsRemark(requireParagraph(words));
  const found = ownParagraphs().filter((paragraph) => matchesWords(paragraph, words));
  if (json) return printJson(found);
  if (found.length === 0) return advise(`You have sent no paragraph of your own${words ? ' with those words' : ''}.`);
  const rendered = found.map(
    async ({ text, track, exercise, at }) =>
      `${paint('bold', `${track}/${exercise}`)} ${paint('dim', `${ageOf(at)} ago`)}\n${await renderQuoted(text)}`,
  );
  await page((await Promise.all(rendered)).join('\n\n'));
}
