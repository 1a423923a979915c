import { lstatSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setting } from '../../base/settings/read.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import { cacheDir, configDir, dataDir, isWithin } from '../../base/system/paths.ts';
import { warn } from '../../base/terminal/output.ts';
import { nameSome, plural } from '../../base/text/format.ts';
import { isAside } from '../../workspace/aside.ts';
import { historiesDir, historyDir, keptIterations } from '../../workspace/iterations.ts';
import { savedEdits } from '../../workspace/keep.ts';
import { editedPaths, readIteration } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import { allDownloadedSolutions, solutionIfValid, studentsDir, subfolders } from '../../workspace/solutions.ts';
import { folderOf } from '../notes/library.ts';
import { tracesOfWork } from './traces.ts';

/** Something that `xr clean` removes as one. */
export interface Removal {
  kind: 'solution' | 'cache';
  folders: string[];
  bytes: number;
  /** When a file in it was last written. */
  touchedMs: number;
  remark: string;
  /** Where the mentor's work would be lost. */
  edits: string[];
}

/** Students' solutions with their history, and the histories of students' solutions whose folder is gone. */
export function removableSolutions(): Removal[] {
  const solutions = isLink(studentsDir()) ? [] : allDownloadedSolutions();
  const histories = new Set(isLink(historiesDir()) ? [] : subfolders(historiesDir()).filter(isStudentsHistory));
  const inUse = new Set(solutions.map(historyDir));
  const orphans = [...histories].filter((history) => !inUse.has(history));
  return withoutMentorsFiles([
    ...solutions.filter(({ isOwn }) => !isOwn).map((solution) => surveySolution(solution, histories)),
    ...orphans.map((history): Removal => {
      const remark = 'kept iterations of a solution that is not in the workspace';
      return { kind: 'solution', folders: [history], ...measure(history), remark, edits: savedEdits(history) };
    }),
  ]);
}

export function removableCache(): Removal[] {
  const parts = subfolders(cacheDir());
  return withoutMentorsFiles(
    parts.map((dir) => ({ kind: 'cache', folders: [dir], ...measure(dir), remark: 'cache', edits: [] })),
  );
}

function surveySolution(solution: Solution, removable: Set<string>): Removal {
  const { dir } = solution;
  const { bytes, touchedMs } = measure(dir);
  const history = historyDir(solution);
  const iterations = keptIterations(solution);
  const latest = iterations.at(-1);
  if (!history || !latest || !removable.has(history)) {
    return {
      kind: 'solution',
      folders: [dir],
      bytes,
      touchedMs,
      remark: 'not downloaded by xr',
      edits: [`${dir} (${nameSome([...tracesOfWork(dir, new Map()), 'edits cannot be ruled out'])})`],
    };
  }
  const edited = [...tracesOfWork(dir, readIteration(latest.dir)), ...editedPaths(dir, latest.dir)];
  return {
    kind: 'solution',
    folders: [dir, history],
    bytes: bytes + measure(history).bytes,
    touchedMs,
    remark: plural(iterations.length, 'kept iteration'),
    edits: [...(edited.length > 0 ? [`${dir} (${nameSome([...new Set(edited)])})`] : []), ...savedEdits(history)],
  };
}

function isStudentsHistory(history: string): boolean {
  const latest = keptIterations({ id: basename(history) }).at(-1);
  if (latest?.folder && isAside(latest.folder)) return false;
  return latest !== undefined && solutionIfValid(latest.dir)?.isOwn === false;
}

function isLink(dir: string): boolean {
  const linked = lstatSync(dir, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  if (linked) warn(`${dir} is a link, which xr clean does not follow.`);
  return linked;
}

// Settings and XDG variables can put any of these folders inside another.
function withoutMentorsFiles(removals: Removal[]): Removal[] {
  const inData = ['benches', 'tracks', 'notes'].map((name) => join(dataDir(), name));
  const kept = [...inData, folderOf('own'), configDir(), dataDir(), setting('workspace')];
  const real = kept.flatMap((dir) => realPathIfExists(dir) ?? []);
  const data = realPathIfExists(dataDir());
  return removals.filter(({ kind, folders }) =>
    folders.every((folder) => {
      const path = realPathIfExists(folder) ?? folder;
      const isKeptData = kind === 'cache' && data !== undefined && isWithin(data, path);
      return !isKeptData && !real.some((dir) => isWithin(path, dir));
    }),
  );
}

function measure(path: string): Pick<Removal, 'bytes' | 'touchedMs'> {
  const stat = lstatSync(path, { throwIfNoEntry: false });
  if (!stat?.isDirectory()) return { bytes: stat?.size ?? 0, touchedMs: stat?.isFile() ? stat.mtimeMs : 0 };
  return readdirSync(path)
    .map((name) => measure(join(path, name)))
    .reduce((sum, part) => ({ bytes: sum.bytes + part.bytes, touchedMs: Math.max(sum.touchedMs, part.touchedMs) }), {
      bytes: 0,
      touchedMs: 0,
    });
}
