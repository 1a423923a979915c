import { readdirSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { usageError } from '../../base/errors.ts';
import { removeTree } from '../../base/system/files.ts';
import { isWithin } from '../../base/system/paths.ts';
import { advise, paint, print, progress } from '../../base/terminal/output.ts';
import { askLine, canPrompt, confirm, isYes } from '../../base/terminal/prompt.ts';
import { plural } from '../../base/text/format.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { restoreAllFolders } from '../../target/restore.ts';
import { studentsDir } from '../../workspace/solutions.ts';
import { type Removal, removableCache, removableSolutions } from './removable.ts';

export interface CleanOptions {
  yes: boolean;
  cache: boolean;
  /** Spare every solution that may hold the mentor's work. */
  keepEdits: boolean;
  olderThanMs?: number;
}

/** Shows what would be removed, asks, and removes it. */
export async function clean({ yes, cache, keepEdits, olderThanMs }: CleanOptions): Promise<void> {
  await restoreAllFolders();
  progress('Measuring');
  const isOld = ({ touchedMs }: Removal): boolean => olderThanMs === undefined || Date.now() - touchedMs > olderThanMs;
  const found = [...removableSolutions().filter(isOld), ...(cache ? removableCache() : [])];
  const spared = keepEdits ? found.filter(hasEdits) : [];
  const offered = found.filter((removal) => !spared.includes(removal));
  if (spared.length > 0) print(renderEdits('These folders hold your edits, and stay:', spared));
  if (offered.length === 0) {
    print('Nothing to remove.');
    return;
  }
  print(renderRemovals(offered));
  if (offered.some(hasEdits)) print(renderEdits('These folders hold your edits, which go with them:', offered));
  const chosen = yes ? offered : await choose(offered);
  if (chosen.length === 0) {
    advise('Nothing was removed.');
    return;
  }
  const students = studentsDir();
  for (const folder of chosen.flatMap(({ folders }) => folders)) {
    removeTree(folder);
    removeEmptyParents(folder, students);
  }
  print(`Removed ${summarise(chosen)}.`);
}

async function choose(offered: Removal[]): Promise<Removal[]> {
  const summary = summarise(offered);
  const unedited = offered.filter((removal) => !hasEdits(removal));
  const edited = offered.length - unedited.length;
  if (!canPrompt()) {
    const sparing = edited > 0 ? ' To spare the folders with your edits, add --keep-edits too.' : '';
    const next = `To remove ${summary}, add --yes.${sparing}`;
    throw usageError('confirmation_needed', `Nothing was removed, as there is no terminal to ask in. ${next}`);
  }
  if (edited === 0 || unedited.length === 0) return (await confirm(`Remove ${summary}?`)) ? offered : [];
  advise(`Answer k to keep the ${plural(edited, 'solution')} with your edits and remove the rest.`);
  const answer = (await askLine(`Remove ${summary}? [k/y/N] `)).trim();
  if (/^k(eep)?$/i.test(answer)) return unedited;
  return isYes(answer) ? offered : [];
}

function hasEdits({ edits }: Removal): boolean {
  return edits.length > 0;
}

function renderRemovals(removals: Removal[]): string {
  const line = ({ folders: [dir = ''], bytes, remark }: Removal): string =>
    `${size(bytes).padStart(8)}  ${harmlessLine(dir)}  ${paint('dim', `(${remark})`)}\n`;
  return removals.map(line).join('');
}

function renderEdits(heading: string, removals: Removal[]): string {
  const places = removals.flatMap(({ edits }) => edits).map((place) => `  ${harmlessLine(place)}\n`);
  return `${paint('yellow', heading)}\n${places.join('')}`;
}

function summarise(removals: Removal[]): string {
  const solutions = removals.filter(({ kind }) => kind === 'solution').length;
  const parts = [solutions > 0 && plural(solutions, 'solution'), solutions < removals.length && 'the cache'];
  return `${parts.filter(Boolean).join(' and ')} (${size(removals.reduce((sum, { bytes }) => sum + bytes, 0))})`;
}

function size(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${units[power]}`;
}

function removeEmptyParents(folder: string, top: string): void {
  const parent = dirname(folder);
  if (parent === top || !isWithin(top, parent) || readdirSync(parent).length > 0) return;
  rmdirSync(parent);
  removeEmptyParents(parent, top);
}
