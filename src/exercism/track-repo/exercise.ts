import { GitFailure } from '../../base/programs/git.ts';
import { readBlobs } from './blobs.ts';
import { type Clone, cloneOf, isDamaged, isStale, markDamaged, refresh, stateOf, updateState } from './clone.ts';
import { type ExerciseKind, type ExerciseListing, listExercise, type Version } from './listing.ts';

const MAX_SOUGHT = 200;

/** One exercise as the track's repository has it. Paths are relative to its folder, with `/`. */
export interface TrackExercise {
  track: string;
  slug: string;
  kind: ExerciseKind;
  /** Today's files, with `.meta/`, `.docs/` and `.approaches/`. */
  files: string[];
  /** Git's id for the contents of each of today's files. */
  ids: Map<string, string>;
  /** Every path that the exercise has ever had, with its versions, the newest first. */
  history: Map<string, Version[]>;
  /** Today's contents, fetched in one request. What is absent or out of reach is left out. */
  read(paths: string[]): Promise<Map<string, Buffer>>;
  /** The same for files at the top of the repository, such as the track's `config.json`. */
  readAtRoot(paths: string[]): Promise<Map<string, Buffer>>;
  /** The same for any versions, by id. */
  readVersions(ids: string[]): Promise<Map<string, Buffer>>;
  /** The address of a file in Exercism's repository, for credit. */
  pageOf(path: string): string;
}

export interface LookUpOptions {
  /**
   * When to ask the repository for news: by default once a day. `{ seeking }` asks once for each thing that the
   * clone was found to lack.
   */
  refresh?: 'daily' | 'never' | 'now' | { seeking: string };
  quiet?: boolean;
}

/** Undefined if the repository is switched off, is out of reach (which the mentor is told once) or lacks the exercise. */
export async function trackExercise(
  track: string,
  slug: string,
  { refresh: when = 'daily', quiet }: LookUpOptions = {},
): Promise<TrackExercise | undefined> {
  const clone = cloneOf(track, quiet);
  if (!clone) return undefined;
  const wasRefreshed = await refreshIfDue(clone, when);
  const listing = (await listIfSound(clone, slug)) ?? (await listAfterRepair(clone, slug));
  if (listing?.kind) return describe(clone, slug, listing.kind, listing);
  const mayBeNew = listing && !wasRefreshed && typeof when === 'string';
  return mayBeNew ? trackExercise(track, slug, { refresh: { seeking: slug }, quiet }) : undefined;
}

async function refreshIfDue(clone: Clone, when: Required<LookUpOptions>['refresh']): Promise<boolean> {
  const { commit, sought = [] } = stateOf(clone);
  if (typeof when === 'string') {
    const isDue = !commit || when === 'now' || (when === 'daily' && isStale(clone));
    return isDue && refresh(clone, when === 'now');
  }
  const isDue = !sought.includes(when.seeking) || isStale(clone);
  if (!isDue || !(await refresh(clone))) return false;
  updateState(clone, { sought: [when.seeking, ...sought].slice(0, MAX_SOUGHT) });
  return true;
}

async function listIfSound(clone: Clone, slug: string): Promise<ExerciseListing | undefined> {
  const { commit } = stateOf(clone);
  try {
    return commit ? await listExercise(clone, commit, slug) : undefined;
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    markDamaged(clone);
    return undefined;
  }
}

async function listAfterRepair(clone: Clone, slug: string): Promise<ExerciseListing | undefined> {
  return isDamaged(clone) && (await refresh(clone)) ? listIfSound(clone, slug) : undefined;
}

function describe(clone: Clone, slug: string, kind: ExerciseKind, listing: ExerciseListing): TrackExercise {
  async function readFrom(ids: Map<string, string>, paths: string[]): Promise<Map<string, Buffer>> {
    const blobs = await readBlobs(
      clone,
      paths.flatMap((path) => ids.get(path) ?? []),
    );
    const contents = paths.map((path) => [path, blobs.get(ids.get(path) ?? '')] as const);
    return new Map(contents.flatMap(([path, bytes]) => (bytes ? [[path, bytes]] : [])));
  }
  const ids = new Map(listing.files);
  return {
    track: clone.track,
    slug,
    kind,
    files: [...ids.keys()],
    ids,
    history: new Map(listing.history),
    read: (paths) => readFrom(ids, paths),
    readAtRoot: (paths) => readFrom(new Map(listing.rootFiles), paths),
    readVersions: (versions) => readBlobs(clone, versions),
    pageOf: (path) =>
      `https://github.com/exercism/${clone.track}/blob/HEAD/exercises/${kind}/${slug}/${encodeURI(path)}`,
  };
}
