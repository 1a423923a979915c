import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unableError } from '../../base/errors.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import { advise } from '../../base/terminal/output.ts';
import { nameSome } from '../../base/text/format.ts';
import { addFacts, type Iteration, keptIterations, withHistory } from '../../workspace/iterations.ts';
import { addToCopy, keepCopy, newEditsDir, unsavedPaths } from '../../workspace/keep.ts';
import { changedPaths, pickFiles, readFolder, readIteration, type Snapshot } from '../../workspace/snapshot.ts';
import { titleOf } from '../../workspace/solution.ts';
import { solutionIfValid } from '../../workspace/solutions.ts';
import { restoreFolder } from '../restore.ts';
import { folderFor, metadataFor, type SolutionListing } from './listing.ts';
import type { Received } from './receive.ts';
import { presentPlace, replaceFiles } from './replace-folder.ts';

/** Puts a download in its folder, after saving the mentor's edits and keeping the iteration. */
export async function install({ listing, files, postponed }: Received): Promise<void> {
  await restoreFolder(folderFor(listing));
  await withHistory(listing.id, (history) => {
    const dir = behindLink(folderFor(listing));
    const metadata = metadataFor(listing);
    const latest = keptIterations(listing).at(-1);
    const baseline: Snapshot = latest ? readIteration(latest.dir) : new Map();
    const later = postponed.map(({ path }) => path);
    // Until the documents arrive, those of the last download stand in.
    const wanted = new Map([...pickFiles(baseline, later), ...files]);
    const present = readFolder(presentPlace(dir), new Map([...baseline, ...files]));

    const edited = unsavedPaths(present, [baseline, files]);
    if (edited.length > 0) {
      const saved = newEditsDir(history);
      keepCopy(saved, present, metadata);
      advise(
        `${latest ? 'Your edits' : 'The files that were in the folder'} (${nameSome(edited)}) are saved in ${saved}`,
      );
    }
    const overdue = latest?.awaited ?? [];
    const isNew = changedPaths(baseline, wanted).some((path) => !overdue.includes(path));
    const iterationDir = join(history, 'iterations', String((latest?.number ?? 0) + Number(isNew)));
    if (isNew) keepCopy(iterationDir, wanted, metadata);
    else if (overdue.length > 0) addToCopy(iterationDir, pickFiles(wanted, overdue));
    addFacts(iterationDir, {
      folder: folderFor(listing),
      downloadedAt: new Date().toISOString(),
      awaited: later.filter((path) => isNew || overdue.includes(path) || !baseline.has(path)),
      ...(isNew && { submittedAt: listing.submittedAt }),
    });
    replaceFiles(dir, present, wanted, metadata);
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

function announcement(listing: SolutionListing, before: Iteration | undefined, isNew: boolean): string {
  const which = before && ` (iteration ${isNew ? `${before.number + 1}, new` : `${before.number}, unchanged`})`;
  return `Downloaded ${titleOf(listing)}${which ?? ''} to ${folderFor(listing)}`;
}
