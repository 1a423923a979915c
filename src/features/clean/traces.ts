import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isBuildFile } from '../../target/download/needs.ts';
import { isBuildProduct } from '../../workspace/files.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';

const REPOSITORY = /(^|\/)\.(git|hg|jj|svn)$/;
// An editor's backup or swap file may be the only copy of a change.
const EDITORS_WORK = /\.sw[op]$|~$|^\.vscode\/(launch|tasks)\.json$|^\.idea\/(shelf|runConfigurations)$/;
const PLAIN_NAME = /^(build|target|obj)$/;

/** What may be the mentor's work, although a comparison of the files with the download passes over it. */
export function tracesOfWork(dir: string, downloaded: Snapshot, prefix = ''): string[] {
  const known = [...downloaded.keys()];
  return readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (downloaded.has(path)) return [];
    if (REPOSITORY.test(path) || EDITORS_WORK.test(path)) return path;
    // Without a build file, nothing but the mentor makes a folder of such a name.
    const isHandMade =
      PLAIN_NAME.test(path) &&
      known.length > 0 &&
      !known.some((file) => isBuildFile(file) || file.startsWith(`${path}/`));
    if (isHandMade) return path;
    if (isBuildProduct(path)) return [];
    if (entry.isSymbolicLink()) return path;
    return entry.isDirectory() ? tracesOfWork(dir, downloaded, `${path}/`) : [];
  });
}
