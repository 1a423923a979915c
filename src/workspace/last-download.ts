import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataDir } from '../base/system/paths.ts';
import { readRecord, writeRecord } from '../base/system/records.ts';

const VERSION = 1;

function recordFile(): string {
  return join(dataDir(), 'last-download.json');
}

export function lastDownloadDir(): string | undefined {
  const dir = readRecord<{ dir: unknown }>(recordFile(), VERSION)?.dir;
  return typeof dir === 'string' ? dir : undefined;
}

/** Makes a folder the default target, and tells the function from `xr init` to go there. */
export function rememberDownload(dir: string): void {
  if (lastDownloadDir() !== dir) writeRecord(recordFile(), VERSION, { dir });
  if (process.env.XR_CD_FILE) writeFileSync(process.env.XR_CD_FILE, dir);
}
