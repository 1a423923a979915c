import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unableError } from '../../base/errors.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import { withLock } from '../../base/system/lock.ts';
import { advise } from '../../base/terminal/output.ts';
import { nameSome } from '../../base/text/format.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { addFacts, historiesDir, type Iteration, keptIterations } from '../../workspace/iterations.ts';
import { keepCopy, newEditsDir } from '../../workspace/keep.ts';
import { changedPaths, readFolder, readIteration, type Snapshot } from '../../workspace/snapshot.ts';
import { solutionIfValid } from '../../workspace/solutions.ts';
import { folderFor, type Listing, metadataFor } from './listing.ts';
import { presentPlace, replaceFiles } from './replace-folder.ts';

/** Puts a whole download in its folder, after saving the mentor's edits and keeping the iteration. */
export function install(listing: Listing, files: Snapshot): Promise<void> {
  const history = join(historiesDir(), listing.id);
  return withLock(`${history}.lock`, () => {
    const dir = behindLink(folderFor(listing));
    const metadata = metadataFor(listing);
    const latest = keptIterations(listing).at(-1);
    const baseline = latest && readIteration(latest.dir);
    const present = readFolder(presentPlace(dir), new Map([...(baseline ?? []), ...files]));

    const edited = unsavedPaths(present, baseline, files);
    if (edited.length > 0) {
      const saved = newEditsDir(history);
      keepCopy(saved, present, metadata);
      const what = baseline ? 'Your edits' : 'The files that were in the folder';
      advise(`${what} (${nameSome(edited)}) are saved in ${saved}`);
    }
    const isNew = !baseline || changedPaths(baseline, files).length > 0;
    const number = (latest?.number ?? 0) + Number(isNew);
    const iterationDir = join(history, 'iterations', String(number));
    if (isNew) keepCopy(iterationDir, files, metadata);
    addFacts(iterationDir, {
      folder: folderFor(listing),
      downloadedAt: new Date().toISOString(),
      ...(isNew && { submittedAt: listing.submittedAt }),
    });
    replaceFiles(dir, present, files, metadata);
    advise(announcement(listing, latest, isNew));
  });
}

/** A mentor may link a solution's folder to a repository. Any other link would lead the download astray. */
function behindLink(dir: string): string {
  if (!lstatSync(dir, { throwIfNoEntry: false })?.isSymbolicLink()) return dir;
  const real = realPathIfExists(dir);
  if (real && solutionIfValid(real)) return real;
  throw unableError('folder_in_the_way', `${dir} is a link to something that is no exercise. Remove the link.`);
}

/** The files whose content neither the last download nor this one has. */
function unsavedPaths(present: Snapshot, baseline: Snapshot | undefined, files: Snapshot): string[] {
  const isIn = (snapshot: Snapshot | undefined, path: string, bytes: Buffer): boolean =>
    snapshot?.get(path)?.equals(bytes) ?? false;
  const unsaved = [...present].filter(([path, bytes]) => !isIn(baseline, path, bytes) && !isIn(files, path, bytes));
  return unsaved.map(([path]) => path);
}

function announcement(listing: Listing, before: Iteration | undefined, isNew: boolean): string {
  const whose = listing.isOwn ? 'your own' : `${harmlessLine(listing.handle)}'s`;
  const what = `Downloaded ${whose} ${listing.track}/${listing.exercise}`;
  const where = `to ${folderFor(listing)}`;
  if (!before) return `${what} ${where}`;
  return `${what} (iteration ${isNew ? `${before.number + 1}, new` : `${before.number}, unchanged`}) ${where}`;
}
