import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unableError, type XrError } from '../../base/errors.ts';
import { GitFailure, git } from '../../base/programs/git.ts';
import { locate } from '../../base/programs/locate.ts';
import { setting } from '../../base/settings/read.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { listFiles } from '../../base/system/files.ts';
import { expandHome } from '../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../base/system/records.ts';
import { print, progress } from '../../base/terminal/output.ts';
import { plural } from '../../base/text/format.ts';
import { folderOf } from './library.ts';

const RECORD_FILE = 'sync.json';
const RECORD_VERSION = 1;
const USUAL_PLACE = /^tracks\/[^/]+\/exercises\/[^/]+\/mentoring\.md$/;

/** In seconds. */
export interface Patience {
  /** For the server's first answer, so that a dead network costs little while a slow transfer still gets its time. */
  answer: number;
  transfer: number;
}

export async function syncCommunityNotes(): Promise<void> {
  const { count, isNew } = await fetchCommunityNotes({ answer: 30, transfer: 300 });
  print(`${isNew ? 'Fetched' : 'Already up to date:'} ${plural(count, 'community note')}.`);
}

/** Fetches the community's notes beside the previous copy, which is replaced only once the new one is whole. */
export async function fetchCommunityNotes(patience: Patience): Promise<{ count: number; isNew: boolean }> {
  const folder = folderOf('community');
  const previous = readRecord<{ commit: string }>(join(folder, RECORD_FILE), RECORD_VERSION);
  mkdirSync(dirname(folder), { recursive: true });
  const staging = temporaryFolder('.community-notes-', dirname(folder));
  const [checkout, fresh] = [join(staging.path, 'checkout'), join(staging.path, 'fresh')];

  progress("Fetching the community's notes…");
  try {
    const commit = await fetchInto(checkout, patience);
    const count = copyNotes(checkout, fresh);
    if (count === 0) throw failure('The repository has no notes under tracks/.');
    writeRecord(join(fresh, RECORD_FILE), RECORD_VERSION, { commit });
    if (existsSync(folder)) renameSync(folder, join(staging.path, 'previous'));
    renameSync(fresh, folder);
    return { count, isNew: previous?.commit !== commit };
  } catch (error) {
    throw error instanceof GitFailure ? failure(`git: ${error.message}.`) : error;
  } finally {
    staging.remove();
  }
}

/** Resolves to the commit. */
async function fetchInto(checkout: string, { answer, transfer }: Patience): Promise<string> {
  if (!locate('git'))
    throw unableError('toolchain_missing', "Fetching the community's notes needs git. Install it, then try again.");
  const address = setting('community-notes');
  const source = existsSync(expandHome(address)) ? resolve(expandHome(address)) : address;
  const cwd = dirname(checkout);
  await git(['ls-remote', '--', source, 'HEAD'], { cwd, seconds: answer });
  const options = ['--quiet', '--depth=1', '--filter=blob:none', '--sparse', '--no-local'];
  await git(['clone', ...options, '--', source, checkout], { cwd, seconds: transfer });
  await git(['sparse-checkout', 'set', 'tracks', 'licences'], { cwd: checkout, seconds: transfer });
  return (await git(['rev-parse', 'HEAD'], { cwd: checkout, seconds: transfer })).toString().trim();
}

function failure(cause: string): XrError {
  const kept = existsSync(folderOf('community')) ? 'The previous copy is kept. ' : '';
  const next = 'Check the connection and the address: xr config get community-notes';
  return unableError('sync_failed', `Could not fetch the community's notes.\n${cause}\n${kept}${next}`);
}

/** Lays the notes out like the others, with their licences, and counts them. Links are not followed. */
function copyNotes(checkout: string, destination: string): number {
  const copies = new Map<string, string>();
  for (const path of listFiles(checkout, (name) => name === '.git')) {
    const target = path.startsWith('licences/') ? `.${path}` : notePath(path);
    if (target && (!copies.has(target) || USUAL_PLACE.test(path))) copies.set(target, path);
  }
  for (const [target, path] of copies) {
    mkdirSync(dirname(join(destination, target)), { recursive: true });
    copyFileSync(join(checkout, path), join(destination, target));
  }
  return [...copies.keys()].filter((target) => !target.startsWith('.')).length;
}

// A few notes lie a folder higher or deeper than usual, or are named after their exercise.
function notePath(path: string): string | undefined {
  const [, track, rest] = /^tracks\/([^/.][^/]*)\/(.+)\.md$/.exec(path.toLowerCase()) ?? [];
  const topic = rest?.split('/').findLast((part) => part !== 'mentoring' && part !== 'exercises') ?? 'mentoring';
  return track && `${track}/${topic}.md`;
}
