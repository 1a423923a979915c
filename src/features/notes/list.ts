import { existsSync } from 'node:fs';
import { page } from '../../base/programs/pager.ts';
import { setting } from '../../base/settings/read.ts';
import { advise, paint, warn } from '../../base/terminal/output.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { fetchCommunityNotesOnce } from './first-use.ts';
import { availableNotes, GENERAL, nameOf } from './library.ts';

/** One line for each topic: its name, then where its notes come from. */
export async function showNoteList(track: string | undefined): Promise<void> {
  const folder = setting('notes');
  if (folder && !existsSync(folder)) warn(`Your notes folder ${folder} does not exist. See: xr config`);
  await fetchCommunityNotesOnce();
  const sources = new Map<string, string[]>();
  const wanted = track?.toLowerCase().replace(/\/$/, '');
  for (const note of availableNotes(wanted)) {
    const name = harmlessLine(nameOf(note));
    sources.set(name, [...(sources.get(name) ?? []), note.inheritedFrom ? `from ${note.inheritedFrom}` : note.source]);
  }
  if (sources.size === 0) {
    const meant = wanted && (await (await import('../tracks/known-track.ts')).trackMeant(wanted, [GENERAL]));
    const next = meant ? `Did you mean ${meant}?` : "`xr note sync` fetches the community's.";
    return advise(`There are no notes on ${track ?? 'any track'}. ${next}`);
  }
  const width = Math.max(...[...sources.keys()].map((name) => name.length));
  await page([...sources].map(([name, from]) => `${name.padEnd(width)}  ${paint('dim', from.join(', '))}`).join('\n'));
}
