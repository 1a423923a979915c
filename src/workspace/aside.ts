import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { historiesDir } from './iterations.ts';
import { lastDownloadDir } from './last-download.ts';

/** Where a download moves a solution's folder while it changes it. */
export function asideDirOf(dir: string): string {
  return join(dirname(dir), `.${basename(dir)}.partial`);
}

export function isAside(dir: string): boolean {
  return !existsSync(dir) && existsSync(asideDirOf(dir));
}

/** A look that is quick enough for every command: a download that was killed leaves its lock behind. */
export function mayHaveFolderAside(): boolean {
  const last = lastDownloadDir();
  if (last && isAside(last)) return true;
  return existsSync(historiesDir()) && readdirSync(historiesDir()).some((name) => name.endsWith('.lock'));
}
