import { join } from 'node:path';
import { readCacheRecord, writeCacheRecord } from '../../base/system/cache-records.ts';
import { askClone, type Clone } from './clone.ts';

const LISTING_VERSION = 1;
const REGULAR_FILE = /^100\d{3} blob ([0-9a-f]{40})\t(.+)$/s;

export type ExerciseKind = 'concept' | 'practice';

/** One state of a file. */
export interface Version {
  id: string;
  /** When it was committed, in seconds. */
  since: number;
}

/** What the repository holds of one exercise. Paths are relative to the exercise's folder. */
export interface ExerciseListing {
  commit: string;
  /** Absent if the track has no such exercise. */
  kind?: ExerciseKind;
  files: [path: string, id: string][];
  /** The files at the top of the repository. */
  rootFiles: [path: string, id: string][];
  /** Every path that the exercise has ever had, with its versions, the newest first. */
  history: [path: string, versions: Version[]][];
}

/** Worked out once for each commit. */
export async function listExercise(clone: Clone, commit: string, slug: string): Promise<ExerciseListing> {
  const file = join(clone.dir, 'exercises', `${slug}.json`);
  const known = readCacheRecord<ExerciseListing>(file, LISTING_VERSION);
  if (known?.commit === commit) return known;

  // Exercises began at the top, then moved into exercises/, and in 2021 into exercises/practice/.
  const folders = [`exercises/practice/${slug}/`, `exercises/concept/${slug}/`, `exercises/${slug}/`, `${slug}/`];
  const logOptions = ['--raw', '-z', '-m', '--root', '--full-history', '--no-abbrev', '--no-renames', '--format=%ct'];
  const [tree, root, log] = await Promise.all([
    askClone(clone, ['ls-tree', '-r', '-z', commit, '--', ...folders.slice(0, 2)]),
    askClone(clone, ['ls-tree', '-z', commit]),
    askClone(clone, ['log', '--no-show-signature', '--no-color', ...logOptions, commit, '--', ...folders]),
  ]);
  const entries = parseTree(tree.toString());
  const kind = (['practice', 'concept'] as const).find((name) => below(`exercises/${name}/${slug}/`, entries)[0]);
  const listing: ExerciseListing = {
    commit,
    kind,
    files: below(`exercises/${kind}/${slug}/`, entries),
    rootFiles: parseTree(root.toString()),
    history: parseLog(log.toString(), folders),
  };
  writeCacheRecord(file, LISTING_VERSION, listing);
  return listing;
}

export function parseTree(text: string): ExerciseListing['files'] {
  return text.split('\0').flatMap((entry): ExerciseListing['files'] => {
    const [, id, path] = REGULAR_FILE.exec(entry) ?? [];
    return id && path && !path.split('/').includes('..') ? [[path, id]] : [];
  });
}

function below(folder: string, entries: ExerciseListing['files']): ExerciseListing['files'] {
  return entries.filter(([path]) => path.startsWith(folder)).map(([path, id]) => [path.slice(folder.length), id]);
}

/** Reads `git log --raw -z --format=%ct`: a commit's time, then a line and a path for each file that it changed. */
export function parseLog(text: string, folders: string[]): ExerciseListing['history'] {
  const firstSeen = new Map<string, Map<string, number>>();
  const fields = text.split('\0');
  let time = 0;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]?.trim() ?? '';
    if (!field.startsWith(':')) {
      time = Number(field) || time;
      continue;
    }
    const [, mode, , id = ''] = field.split(' ');
    const fullPath = fields[++index] ?? '';
    const folder = folders.find((prefix) => fullPath.startsWith(prefix));
    if (!folder || !mode?.startsWith('100')) continue;
    const path = fullPath.slice(folder.length);
    const versions = firstSeen.get(path) ?? new Map<string, number>();
    firstSeen.set(path, versions.set(id, Math.min(time, versions.get(id) ?? time)));
  }
  return [...firstSeen].map(([path, versions]) => [
    path,
    [...versions].map(([id, since]) => ({ id, since })).sort((a, b) => b.since - a.since),
  ]);
}
