import { usageError } from '../../base/errors.ts';
import { advise, print, terminalWidth } from '../../base/terminal/output.ts';
import { type Section, wordsOf } from './markdown.ts';
import { credited, type Part, partsOn } from './parts.ts';

export interface ShowOptions {
  raw?: boolean;
  section?: string;
  copy?: boolean;
}

export async function showNote(given: string | undefined, options: ShowOptions): Promise<void> {
  const { name, parts } = await partsOn(given);
  if (parts.length === 0) return advise(`The note ${name} is empty. To write it: xr note edit ${name}`);
  const markdown =
    options.section === undefined
      ? parts.map((part) => credited(part, part.text)).join('\n\n---\n\n')
      : pickSection(parts, options.section, name);

  if (options.raw || !process.stdout.isTTY) print(markdown);
  else await showRendered(markdown, !options.copy);
  if (options.copy) await copy(markdown);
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
  const all = parts.flatMap((part) => part.sections.map((section) => ({ part, ...section })));
  const isExact = ({ title }: Section): boolean => wordsOf(title).join() === words.join();
  const holdsWords = ({ title }: Section): boolean => words.every((word) => title.toLowerCase().includes(word));
  const exact = all.find(({ title }) => title === wanted) ?? all.find(isExact);
  const remarks = all.some(({ level }) => level > 1) ? all.filter(({ level }) => level > 1) : all;
  const matching = remarks.filter(holdsWords);
  const nearest = matching.filter(({ part }) => part === matching[0]?.part);
  const found = exact ?? (nearest.length === 1 && words.length > 0 ? nearest[0] : undefined);
  if (found) return credited(found.part, `${'#'.repeat(found.level)} ${found.title}\n\n${found.body}`);

  if (all.length === 0) throw usageError('no_such_section', `${name} has no sections. Leave out --section.`);
  const problem = matching.length > 0 ? `Several sections of ${name} match` : `No section of ${name} matches`;
  const choices = (matching.length > 0 ? matching : remarks).map(({ title }) => `  ${title}`);
  throw usageError('no_such_section', [`${problem} "${wanted}". Choose from:`, ...choices].join('\n'));
}
