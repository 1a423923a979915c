import { readdirSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { usageError } from '../../base/errors.ts';
import { removeTree } from '../../base/system/files.ts';
import { isWithin } from '../../base/system/paths.ts';
import { advise, paint, print, progress } from '../../base/terminal/output.ts';
import { canPrompt, confirm } from '../../base/terminal/prompt.ts';
import { plural } from '../../base/text/format.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { studentsDir } from '../../workspace/solutions.ts';
import { type Removal, surveyCache, surveySolutions } from './survey.ts';

export interface CleanOptions {
  yes: boolean;
  cache: boolean;
  olderThanMs?: number;
}

/** Shows what would be removed, asks, and removes it. */
export async function clean({ yes, cache, olderThanMs }: CleanOptions): Promise<void> {
  progress('Measuring');
  const isOld = ({ touchedMs }: Removal): boolean => olderThanMs === undefined || Date.now() - touchedMs > olderThanMs;
  const removals = [...surveySolutions().filter(isOld), ...(cache ? surveyCache() : [])];
  if (removals.length === 0) {
    print('Nothing to remove.');
    return;
  }
  print(renderRemovals(removals));
  const summary = summarise(removals);
  if (!yes && !canPrompt()) {
    throw usageError(
      'confirmation_needed',
      `Nothing was removed, as there is no terminal to ask in. To remove ${summary}, add --yes.`,
    );
  }
  if (!yes && !(await confirm(`Remove ${summary}?`))) {
    advise('Nothing was removed.');
    return;
  }
  const students = studentsDir();
  for (const folder of removals.flatMap(({ folders }) => folders)) {
    removeTree(folder);
    removeEmptyParents(folder, students);
  }
  print(`Removed ${summary}.`);
}

function renderRemovals(removals: Removal[]): string {
  const lines = removals.map(
    ({ folders: [dir = ''], bytes, remark }) =>
      `${size(bytes).padStart(8)}  ${harmlessLine(dir)}  ${paint('dim', `(${remark})`)}`,
  );
  const edits = removals.flatMap((removal) => removal.edits).map((place) => `  ${harmlessLine(place)}`);
  const heading = paint('yellow', 'These folders hold your edits, which go with them:');
  return [...lines, ...(edits.length > 0 ? ['', heading, ...edits] : []), ''].join('\n');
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
