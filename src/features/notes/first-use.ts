import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '../../base/settings/read.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../base/system/records.ts';
import { folderOf } from './library.ts';

const ATTEMPT_VERSION = 1;
const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;
const PATIENCE = { answer: 2.2, transfer: 20 };

/** Fetches the community's notes if there are none yet. A failure goes unmentioned: `xr note sync` names its cause. */
export async function fetchCommunityNotesOnce(): Promise<void> {
  if (existsSync(folderOf('community')) || setting('offline') === 'true') return;
  const file = join(cacheDir(), 'community-notes-failure.json');
  const address = setting('community-notes');
  try {
    const last = readRecord<{ address: string; at: number }>(file, ATTEMPT_VERSION);
    if (last?.address === address && Math.abs(Date.now() - Number(last.at)) < RETRY_AFTER_MS) return;
    const { fetchCommunityNotes } = await import('./sync.ts');
    await fetchCommunityNotes(PATIENCE).catch(() => writeRecord(file, ATTEMPT_VERSION, { address, at: Date.now() }));
  } catch {
    // The other notes can be shown even if the cache cannot be written.
  }
}
