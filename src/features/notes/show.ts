import { usageError } from '../../base/errors.ts';
import { advise, print, terminalWidth } from '../../base/terminal/output.ts';
import { type Note, nameOf, readNote } from './library.ts';
import { type ParsedNote, parseNote, type Section, wordsOf } from './markdown.ts';
import { requireNotes, resolveTopic } from './topic.ts';

const COMMUNITY_CREDIT = `From the community's mentoring notes, by the contributors to
[exercism/website-copy](https://github.com/exercism/website-copy), under the
licence [CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/):`;

export interface ShowOptions {
  raw?: boolean;
  section?: string;
  copy?: boolean;
}

interface Part extends ParsedNote {
  note: Note;
}

export async function showNote(topic: string | undefined, options: ShowOptions): Promise<void> {
  const notes = requireNotes(await resolveTopic(topic));
  const name = nameOf(notes[0]);
  const parts = notes.map((note) => ({ note, ...parseNote(readNote(note)) })).filter((part) => part.text);
  if (parts.length === 0) return advise(`The note ${name} is empty. To write it: xr note edit ${name}`);
  const markdown =
    options.section === undefined
      ? parts.map(({ note, text }) => credited(note, text)).join('\n\n---\n\n')
      : pickSection(parts, options.section, name);

  if (options.raw || !process.stdout.isTTY) print(markdown);
  else await showRendered(markdown, !options.copy);
  if (options.copy) await copy(markdown);
}

function credited(note: Note, text: string): string {
  return note.source === 'community' ? `${COMMUNITY_CREDIT}\n\n${text}` : text;
}

async function showRendered(markdown: string, mayPage: boolean): Promise<void> {
  const [{ renderMarkdown }, { page }] = await Promise.all([
    import('../../base/markdown/render.ts'),
    import('../../base/programs/pager.ts'),
  ]);
  await (mayPage ? page : print)(await renderMarkdown(markdown, terminalWidth()));
}

async function copy(markdown: string): Promise<void> {
  const [{ unwrap }, { copyToClipboard }] = await Promise.all([
    import('../../base/markdown/unwrap.ts'),
    import('../../base/programs/clipboard.ts'),
  ]);
  await copyToClipboard(unwrap(markdown));
}

/** The section with that heading, else the only one whose heading holds those words. */
function pickSection(parts: Part[], wanted: string, name: string): string {
  const words = wordsOf(wanted);
  const all = parts.flatMap(({ note, sections }) => sections.map((section) => ({ note, ...section })));
  const isExact = ({ title }: Section): boolean => wordsOf(title).join() === words.join();
  const holdsWords = ({ title }: Section): boolean => words.every((word) => title.toLowerCase().includes(word));
  const exact = all.find(({ title }) => title === wanted) ?? all.find(isExact);
  const remarks = all.some(({ level }) => level > 1) ? all.filter(({ level }) => level > 1) : all;
  const matching = remarks.filter(holdsWords);
  const nearest = matching.filter(({ note }) => note === matching[0]?.note);
  const found = exact ?? (nearest.length === 1 && words.length > 0 ? nearest[0] : undefined);
  if (found) return credited(found.note, `${'#'.repeat(found.level)} ${found.title}\n\n${found.body}`);

  if (all.length === 0) throw usageError('no_such_section', `${name} has no sections. Leave out --section.`);
  const problem = matching.length > 0 ? `Several sections of ${name} match` : `No section of ${name} matches`;
  const choices = (matching.length > 0 ? matching : remarks).map(({ title }) => `  ${title}`);
  throw usageError('no_such_section', [`${problem} "${wanted}". Choose from:`, ...choices].join('\n'));
}
