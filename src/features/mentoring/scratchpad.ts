import { join } from 'node:path';
import { unableError, usageError, type XrError } from '../../base/errors.ts';
import { readText, realPathIfExists, writeAtomically } from '../../base/system/files.ts';
import { dataDir } from '../../base/system/paths.ts';
import { advise } from '../../base/terminal/output.ts';
import { digest } from '../../base/text/digest.ts';
import { openClient } from '../../exercism/api/client.ts';
import { isSameText } from '../../exercism/mentoring/read-back.ts';
import { RecordStore } from '../../exercism/mentoring/records.ts';
import { Scratchpad } from '../../exercism/mentoring/scratchpad.ts';
import { ownNotePath } from '../notes/edit.ts';
import { findNotes, type NoteName, nameOf } from '../notes/library.ts';
import { resolveTopic } from '../notes/topic.ts';

/** The site's page has no time or version, so a change shows only against the text that both sides last had. */
const agreed = new RecordStore<{ text: string }>('scratchpads', ['text']);

interface Sides {
  name: NoteName;
  path: string;
  scratchpad: Scratchpad;
  /** Each is blank if there is none. */
  note: string;
  page: string;
  common: string;
}

export async function pullNote(topic: string | undefined): Promise<void> {
  const sides = await readSides(topic);
  const { name, path, note, page, common } = sides;
  if (!page.trim()) return advise(`Your scratchpad on ${nameOf(name)} is empty, so there is nothing to pull.`);
  if (isSameText(note, page)) return agree(name, page, `Your note on ${nameOf(name)} and the scratchpad are the same.`);
  if (note.trim() && isSameText(page, common))
    return advise(`Only your note has changed. To send it: xr note push ${nameOf(name)}`);
  if (note.trim() && !isSameText(note, common)) throw bothChanged(sides);
  const hides =
    findNotes(name)[0]?.source === 'bundled' ? '\nAs your own note, it takes the place of the bundled one.' : '';
  writeAtomically(realPathIfExists(path) ?? path, page.endsWith('\n') ? page : `${page}\n`);
  agree(name, page, `Saved the scratchpad as ${path}${hides}`);
}

export async function pushNote(topic: string | undefined, isMerged: boolean): Promise<void> {
  const sides = await readSides(topic);
  const { name, scratchpad, note, page, common } = sides;
  if (!note.trim()) {
    const problem = `You have no note of your own on ${nameOf(name)}, and a scratchpad cannot be emptied.`;
    throw usageError('no_such_note', `${problem} To write one: xr note edit ${nameOf(name)}`);
  }
  if (isSameText(note, page)) return agree(name, page, `Your note on ${nameOf(name)} and the scratchpad are the same.`);
  if (page.trim() && isSameText(note, common))
    return advise(`Only the scratchpad has changed. To fetch it: xr note pull ${nameOf(name)}`);
  // --merged covers only a page that the mentor has been given a copy of.
  const mayReplace = !page.trim() || isSameText(page, common) || (isMerged && readText(copyPath(sides)) !== undefined);
  if (!mayReplace) throw bothChanged(sides);
  await scratchpad.write(note);
  agree(name, note, `Your note on ${nameOf(name)} is on the scratchpad.`);
}

async function readSides(given: string | undefined): Promise<Sides> {
  const { track, topic } = await resolveTopic(given);
  if (!track) throw usageError('invalid_topic', `Say which track the exercise is on: TRACK/${topic}`);
  const name = { track, topic };
  const path = ownNotePath(name);
  const scratchpad = new Scratchpad(await openClient(), track, topic);
  const page = (await scratchpad.read()) ?? '';
  return { name, path, scratchpad, page, note: readText(path) ?? '', common: agreed.get(nameOf(name))?.text ?? '' };
}

function agree(name: NoteName, text: string, message: string): void {
  agreed.set(nameOf(name), { text });
  advise(message);
}

function copyPath({ name, page }: Sides): string {
  return join(dataDir(), 'drafts', `scratchpad-${name.track}-${name.topic}-${digest(page).slice(0, 8)}.md`);
}

function bothChanged(sides: Sides): XrError {
  const copy = copyPath(sides);
  if (readText(copy) === undefined) writeAtomically(copy, sides.page);
  const lines = [
    'Your note and the scratchpad have both changed, so neither was overwritten.',
    `Your note: ${sides.path}`,
    `A copy of the scratchpad: ${copy}`,
    `Take what you want into your note, and then run: xr note push ${nameOf(sides.name)} --merged`,
  ];
  return unableError('both_changed', lines.join('\n'));
}
