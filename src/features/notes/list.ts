import { existsSync } from 'node:fs';
import { page } from '../../base/programs/pager.ts';
import { setting } from '../../base/settings/read.ts';
import { advise, paint, warn } from '../../base/terminal/output.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { fetchCommunityNotesOnce } from './first-use.ts';
import { listNotes, nameOf, type Source } from './library.ts';

/** One line for each topic: its name, then where its notes come from. */
export async function showNoteList(track: string | undefined): Promise<void> {
  const folder = setting('notes');
  if (folder && !existsSync(folder)) warn(`Your notes folder ${folder} does not exist. See: xr config`);
  await fetchCommunityNotesOnce();
  const sources = new Map<string, Source[]>();
  for (const note of listNotes(track?.toLowerCase().replace(/\/$/, ''))) {
    const name = harmlessLine(nameOf(note));
    sources.set(name, [...(sources.get(name) ?? []), note.source]);
  }
  if (sources.size === 0)
    return advise(`There are no notes on ${track ?? 'any track'}. \`xr note sync\` fetches the community's.`);
  const width = Math.max(...[...sources.keys()].map((name) => name.length));
  await page([...sources].map(([name, from]) => `${name.padEnd(width)}  ${paint('dim', from.join(', '))}`).join('\n'));
}
