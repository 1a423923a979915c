import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GitFailure, git } from '../../base/programs/git.ts';
import { setting } from '../../base/settings/read.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { removeTree } from '../../base/system/files.ts';
import { cacheDir, expandHome } from '../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../base/system/records.ts';
import { advise, progress } from '../../base/terminal/output.ts';
import { digest } from '../../base/text/digest.ts';

const STATE_VERSION = 1;
const RETRY_AFTER_MS = 60 * 60 * 1000;
const DAY_MS = 24 * 60 * 60 * 1000;
const ANSWER_SECONDS = 2.2;
const TRANSFER_SECONDS = 120;
// A transfer that stalls is given up long before its time limit.
const GIVE_UP_WHEN_STALLED = ['-c', 'http.lowSpeedLimit=100', '-c', 'http.lowSpeedTime=10'];

/** xr's clone of one track's repository, with its history but without the files' contents. It may not exist yet. */
export interface Clone {
  track: string;
  address: string;
  /** Holds the bare repository, and what xr has worked out from it. */
  dir: string;
  /** Says nothing to the mentor. */
  quiet: boolean;
}

export interface CloneState {
  /** The track's newest commit, when last asked. */
  commit?: string;
  checkedAt?: number;
  /** What was looked for in vain even after a refresh, and so is no reason for another. */
  sought?: string[];
  failedAt?: number;
  failure?: string;
  /** The mentor has heard of the failure. */
  told?: boolean;
}

/** Undefined if the `track-repos` setting is off. */
export function cloneOf(track: string, quiet = false): Clone | undefined {
  const template = setting('track-repos');
  if (template === 'off') return undefined;
  const given = expandHome(template.replaceAll('{track}', track));
  const address = existsSync(given) ? resolve(given) : given;
  return { track, address, quiet, dir: join(cacheDir(), 'track-repos', `${track}-${digest(address).slice(0, 8)}`) };
}

export function stateOf(clone: Clone): CloneState {
  const state = readRecord<CloneState>(join(clone.dir, 'state.json'), STATE_VERSION) ?? {};
  const isUsable = /^[0-9a-f]{40}$/.test(String(state.commit)) && existsSync(repositoryOf(clone));
  return { ...state, commit: isUsable ? state.commit : undefined, sought: [state.sought ?? []].flat() };
}

/** There is no clone, or the repository was last asked over a day ago. */
export function isStale(clone: Clone): boolean {
  const { commit, checkedAt = 0 } = stateOf(clone);
  return !commit || Math.abs(Date.now() - checkedAt) > DAY_MS;
}

/** Has the next refresh make the clone afresh. */
export function markDamaged(clone: Clone): void {
  updateState(clone, { commit: undefined });
}

/** The clone is there but of no use, and has not been made afresh yet. */
export function isDamaged(clone: Clone): boolean {
  return existsSync(repositoryOf(clone)) && !stateOf(clone).commit;
}

/** Has git read every object, which takes too long for an ordinary run. */
export async function checkObjects(clone: Clone): Promise<void> {
  if (stateOf(clone).commit) await askClone(clone, ['fsck', '--no-dangling']).catch(() => markDamaged(clone));
}

export function updateState(clone: Clone, changes: CloneState): void {
  writeRecord(join(clone.dir, 'state.json'), STATE_VERSION, { ...stateOf(clone), ...changes });
}

function repositoryOf(clone: Clone): string {
  return join(clone.dir, 'repository.git');
}

/** Asks the clone itself, never the network. */
export function askClone(clone: Clone, args: string[], input?: string): Promise<Buffer> {
  return git(['--git-dir', repositoryOf(clone), ...args], { cwd: clone.dir, seconds: 60, input, offline: true });
}

/** Makes the clone, or brings it up to date. `insist` tries even after a recent failure. */
export function refresh(clone: Clone, insist = false): Promise<boolean> {
  return whenReachable(clone, insist, async (newest) => {
    const isDone = (): boolean => stateOf(clone).commit === newest;
    if (!isDone()) {
      if (!clone.quiet) progress(`Fetching the ${clone.track} track's repository…`);
      if (stateOf(clone).commit) await fetchInto(clone, ['+HEAD:refs/xr/newest']).catch(() => makeClone(clone, isDone));
      else await makeClone(clone, isDone);
    }
    updateState(clone, { commit: newest, checkedAt: Date.now() });
  });
}

/** Fetches the contents of these files, in one request. If they cannot be read even then, the clone is made afresh. */
export function fetchBlobs(clone: Clone, ids: string[], canRead: () => Promise<boolean>): Promise<boolean> {
  const fetchAll = (): Promise<void> => fetchInto(clone, ids, ['-c', 'fetch.negotiationAlgorithm=noop']);
  return whenReachable(clone, false, async (newest) => {
    if (await fetchAll().then(canRead, () => false)) return;
    await makeClone(clone, () => false);
    updateState(clone, { commit: newest });
    await fetchAll();
    if (!(await canRead())) throw new GitFailure('some of its files cannot be read');
  });
}

async function makeClone(clone: Clone, isDone: () => boolean): Promise<void> {
  const staging = temporaryFolder('.partial-', clone.dir);
  try {
    const options = ['--quiet', '--bare', '--filter=blob:none', '--single-branch', '--no-tags', '--no-local'];
    await transfer(clone, ['clone', ...options, '--template=', '--origin=origin', '--', clone.address, staging.path]);
    // Another run finished first, and may be reading its clone.
    if (isDone()) return;
    removeTree(repositoryOf(clone));
    renameSync(staging.path, repositoryOf(clone));
  } finally {
    staging.remove();
  }
}

function fetchInto(clone: Clone, wanted: string[], settings: string[] = []): Promise<void> {
  const fetch = ['fetch', '--quiet', '--no-tags', '--recurse-submodules=no', '--filter=blob:none', 'origin'];
  return transfer(clone, ['--git-dir', repositoryOf(clone), ...settings, ...fetch, ...wanted]);
}

async function transfer(clone: Clone, args: string[]): Promise<void> {
  await git([...GIVE_UP_WHEN_STALLED, ...args], { cwd: clone.dir, seconds: TRANSFER_SECONDS });
}

/** A short question comes first, so that a dead network costs seconds while a slow transfer still gets its time. */
async function whenReachable(clone: Clone, insist: boolean, work: (newest: string) => Promise<void>): Promise<boolean> {
  if (setting('offline') === 'true') return false;
  const { failedAt } = stateOf(clone);
  if (!insist && failedAt && Math.abs(Date.now() - failedAt) < RETRY_AFTER_MS) return tellOnce(clone);
  mkdirSync(clone.dir, { recursive: true });
  try {
    const answer = await git(['ls-remote', '--', clone.address, 'HEAD'], { cwd: clone.dir, seconds: ANSWER_SECONDS });
    const newest = /^([0-9a-f]{40})\tHEAD$/m.exec(answer.toString())?.[1];
    if (!newest) throw new GitFailure('it has no default branch');
    await work(newest);
    if (failedAt) updateState(clone, { failedAt: undefined, failure: undefined, told: undefined });
    return true;
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    updateState(clone, { failedAt: Date.now(), failure: error.message });
    return tellOnce(clone);
  }
}

function tellOnce(clone: Clone): false {
  const { told, failure } = stateOf(clone);
  if (told || clone.quiet) return false;
  advise(
    `Going on without the ${clone.track} track's repository (${failure}), so its tests, example and approaches may be ` +
      `missing. xr tries again in an hour, or with: xr doctor ${clone.track}`,
  );
  updateState(clone, { told: true });
  return false;
}
