import { basename, dirname, join } from 'node:path';
import { usageError } from '../../base/errors.ts';
import { editFile } from '../../base/programs/editor.ts';
import { readText, realPathIfExists } from '../../base/system/files.ts';
import { isWithin, packageRoot } from '../../base/system/paths.ts';
import { advise, warn } from '../../base/terminal/output.ts';
import { knownTracks } from '../../run/registry/registry.ts';
import { findNotes, folderOf, GENERAL, listNotes, type NoteName, notesFrom } from './library.ts';
import { resolveTopic } from './topic.ts';

const KEBAB_CASE = /^(?=.{1,100}$)[a-z0-9]+(-[a-z0-9]+)*$/;

export async function editNote(given: string | undefined): Promise<void> {
  const { track, topic, isExercise } = await resolveTopic(given);
  if (!track)
    throw usageError(
      'invalid_topic',
      `Say which track the note is for: TRACK/${topic}, or ${GENERAL}/${topic} for all.`,
    );
  const path = ownNotePath({ track, topic });
  if (listNotes(track).length === 0 && ![GENERAL, ...(await knownTracks())].includes(track))
    warn(`xr knows no track "${track}", so no review will use this note. For the tracks, see: xr tracks`);
  advise((await editFile(path, firstText({ track, topic }, isExercise))) ? `Saved ${path}` : 'Nothing changed.');
}

/** The mentor's own note takes the place of the bundled one, so it starts as a copy of that. */
export function firstText({ track, topic }: NoteName, isExercise: boolean): string {
  const bundled = notesFrom('bundled', track).find((note) => note.topic === topic);
  return (bundled && readText(bundled.path)) ?? template(topic, isExercise);
}

/** Where the mentor's note on a topic lies, or would lie. */
export function ownNotePath(name: NoteName): string {
  const path = findNotes(name).find((note) => note.source === 'own')?.path ?? newPath(name);
  if (!isWithin(packageRoot, realLocation(path))) return path;
  const problem = `${path} lies inside xr's package, which an update replaces.`;
  throw usageError('invalid_settings', `${problem} Choose another folder: xr config set notes FOLDER`);
}

function newPath({ track, topic }: NoteName): string {
  const invalid = [track, topic].find((part) => !KEBAB_CASE.test(part));
  if (invalid !== undefined)
    throw usageError(
      'invalid_topic',
      `"${invalid}" cannot name a note. Use letters, digits and dashes, as in rust/error-handling.`,
    );
  // The track's folder may exist under another letter case.
  const [sibling] = notesFrom('own', track);
  return join(sibling ? dirname(sibling.path) : join(folderOf('own'), track), `${topic}.md`);
}

/** Where a path leads through links, even if its last parts do not exist yet. */
function realLocation(path: string): string {
  if (dirname(path) === path) return path;
  return realPathIfExists(path) ?? join(realLocation(dirname(path)), basename(path));
}

function template(topic: string, isExercise: boolean): string {
  const title = topic.charAt(0).toUpperCase() + topic.slice(1).replaceAll('-', ' ');
  return `# ${title}
${isExercise ? '<!-- exercise -->\n' : ''}
<!-- Readers never see comments. Say here what a good solution looks like, then
write one "## Heading" for each remark, addressed to the student. For xr review
to make a remark, put a comment such as "when: sum(range($$$))" under its
heading. -->
`;
}
