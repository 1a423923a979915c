import { join } from 'node:path';
import { messageOf } from '../base/errors.ts';
import { dataDir } from '../base/system/paths.ts';
import { readRecord, writeRecord } from '../base/system/records.ts';
import { warn } from '../base/terminal/output.ts';
import { type Solution, titleOf } from './solution.ts';
import { asUuid } from './uuid.ts';

const VERSION = 1;

/** The student whom xr showed last, and so the one whom a reply without a TARGET is meant for. */
export interface Shown {
  /** Such as "ada's python/leap". */
  name: string;
  /** The solution's uuid, if xr knows it. */
  solution?: string;
  /** The address of the request or discussion, if xr showed one. */
  address?: string;
}

function recordFile(): string {
  return join(dataDir(), 'last-shown.json');
}

export function lastShown(): Shown | undefined {
  const { name, solution, address } = readRecord<Shown>(recordFile(), VERSION) ?? {};
  const shown = { solution: asUuid(solution), address: typeof address === 'string' ? address : undefined };
  return typeof name === 'string' && (shown.solution || shown.address) ? { name, ...shown } : undefined;
}

export function setLastShown(shown: Shown): void {
  try {
    writeRecord(recordFile(), VERSION, shown);
  } catch (error) {
    // A verdict does not depend on it.
    warn(`xr could not note whom it showed last, so give \`xr reply\` a TARGET. ${messageOf(error)}`);
  }
}

/** The mentor's own solution, and a folder that did not come from the site, are nobody to reply to. */
export function noteSolutionShown(solution: Solution, isNewDownload = false): void {
  const id = asUuid(solution.id);
  if (id && !solution.isOwn && (isNewDownload || lastShown()?.solution !== id))
    setLastShown({ name: titleOf(solution), solution: id });
}
