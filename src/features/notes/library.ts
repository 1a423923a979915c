import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '../../base/settings/read.ts';
import { isMissing, readText } from '../../base/system/files.ts';
import { dataDir, packageRoot } from '../../base/system/paths.ts';
import { harmless } from '../../base/text/harmless.ts';

/** The folder of the topics that hold for all tracks. */
export const GENERAL = 'general';

/** The tracks that inherit notes. TypeScript's own say only what types change. */
const PARENT_TRACKS = new Map([['typescript', 'javascript']]);

export function parentTrackOf(track: string): string | undefined {
  return PARENT_TRACKS.get(track);
}

export type Source = 'own' | 'bundled' | 'community';

/** Both parts are in lower case, however the file is named. */
export interface NoteName {
  track: string;
  topic: string;
}

export interface Note extends NoteName {
  source: Source;
  path: string;
}

export function nameOf({ track, topic }: NoteName): string {
  return `${track}/${topic}`;
}

/** Each source is a folder of `<track>/<topic>.md` files. */
export function folderOf(source: Source): string {
  if (source === 'own') return setting('notes') ?? join(dataDir(), 'notes');
  return source === 'bundled' ? join(packageRoot, 'notes') : join(dataDir(), 'community-notes');
}

/** The notes of one track or of all, by name. The mentor's hides the bundled one, and the community's comes after. */
export function listNotes(track?: string): Note[] {
  // An empty file is what a full disk leaves behind.
  const own = notesFrom('own', track).filter(({ path }) => statSync(path).size > 0);
  const hidden = new Set(own.map(nameOf));
  const bundled = notesFrom('bundled', track).filter((note) => !hidden.has(nameOf(note)));
  return [...own, ...bundled, ...notesFrom('community', track)].sort(byName);
}

/** Like `listNotes`, and with a parent's note under the name of each track that inherits it and has none of that name. */
export function availableNotes(track?: string): (Note & { inheritedFrom?: string })[] {
  const notes = listNotes(track);
  const isWritten = ({ source }: Note): boolean => source !== 'community';
  const written = new Set(notes.filter(isWritten).map(nameOf));
  const inherited = [...PARENT_TRACKS]
    .filter(([child]) => track === undefined || track === child)
    .flatMap(([child, parent]) => listNotes(parent).map((note) => ({ ...note, track: child, inheritedFrom: parent })))
    .filter((note) => isWritten(note) && !written.has(nameOf(note)));
  return [...inherited, ...notes].sort(byName);
}

export function hasNote({ track, topic }: NoteName): boolean {
  return availableNotes(track).some((note) => note.topic === topic);
}

export function findNotes({ track, topic }: NoteName): Note[] {
  return listNotes(track).filter((note) => note.topic === topic);
}

/** A note's Markdown with its comments, fit for a terminal. */
export function readNote(note: Note): string {
  return harmless(readText(note.path) ?? '');
}

export function notesFrom(source: Source, onlyTrack?: string): Note[] {
  const root = folderOf(source);
  return entriesOf(root, 'isDirectory')
    .filter((folder) => onlyTrack === undefined || folder.toLowerCase() === onlyTrack)
    .flatMap((folder) =>
      entriesOf(join(root, folder), 'isFile')
        .filter((file) => /\.md$/i.test(file))
        .map((file) => ({
          track: folder.toLowerCase(),
          topic: file.slice(0, -'.md'.length).toLowerCase(),
          source,
          path: join(root, folder, file),
        })),
    );
}

// Links are followed, since mentors link notes in from their repositories.
function entriesOf(dir: string, kind: 'isDirectory' | 'isFile'): string[] {
  try {
    return readdirSync(dir, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.'))
      .filter((entry) =>
        (entry.isSymbolicLink() ? statSync(join(dir, entry.name), { throwIfNoEntry: false }) : entry)?.[kind](),
      )
      .map((entry) => entry.name);
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}

// Not localeCompare, whose first call loads a collation.
function byName(a: NoteName, b: NoteName): number {
  const compare = (left: string, right: string): number => Number(left > right) - Number(left < right);
  return compare(a.track, b.track) || compare(a.topic, b.topic);
}
