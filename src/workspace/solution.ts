import { dirname, join, resolve } from 'node:path';
import type { ExerciseFiles } from '../adapter/index.ts';
import { usageError } from '../base/errors.ts';
import { isMissing, readText } from '../base/system/files.ts';
import { harmlessLine } from '../base/text/harmless.ts';
import { jsonProblem } from '../base/text/json.ts';

/** A downloaded exercise on disk. */
export interface Solution {
  dir: string;
  /** Where the files lie meanwhile, if the solution was fetched ahead and is not in its folder yet. */
  stagedIn?: string;
  track: string;
  exercise: string;
  id?: string;
  handle?: string;
  /** The mentor wrote it. */
  isOwn: boolean;
  /** What `config.json` declares. The lists are empty if it is absent or invalid. */
  declared: ExerciseFiles;
  custom: Record<string, unknown>;
}

export const METADATA_FILE = '.exercism/metadata.json';
export const CONFIG_FILE = '.exercism/config.json';
const OLD_METADATA_FILE = '.solution.json';

export function isSlug(value: unknown): value is string {
  return typeof value === 'string' && /^[a-z0-9][a-z0-9_-]{0,99}$/i.test(value);
}

/** Whose solution to what, such as "ada's python/leap". */
export function titleOf({ track, exercise, handle, isOwn }: Omit<Solution, 'dir' | 'declared' | 'custom'>): string {
  const whose = isOwn ? 'your own ' : handle && `${harmlessLine(handle)}'s `;
  return `${whose ?? ''}${track}/${exercise}`;
}

/** The solution in exactly this folder, if there is one. */
export function readSolution(dir: string): Solution | undefined {
  for (const file of [METADATA_FILE, OLD_METADATA_FILE]) {
    const text = readText(join(dir, file));
    if (text === undefined) continue;
    const { track, exercise, id, handle, is_requester } = parseObject(text);
    if (!isSlug(track) || !isSlug(exercise)) {
      const problem = `${join(dir, file)} ${jsonProblem(text) ?? 'does not name a track and an exercise'}.`;
      throw usageError('invalid_metadata', `${problem} Repair it, or download the solution again: xr download UUID`);
    }
    const identity = { id: stringOrNothing(id), handle: stringOrNothing(handle), isOwn: is_requester === true };
    return { dir, track, exercise, ...identity, ...parseConfig(readText(join(dir, CONFIG_FILE))) };
  }
  return undefined;
}

/** The solution that holds this folder. */
export function findSolutionAround(start: string): Solution | undefined {
  const dir = resolve(start);
  return readSolution(dir) ?? (dirname(dir) === dir ? undefined : findSolutionAround(dirname(dir)));
}

/** The solution around the current folder. */
export function solutionHere(): Solution | undefined {
  try {
    return findSolutionAround('.');
  } catch (error) {
    // `xr clean` may have removed the folder that the shell is in.
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export function parseConfig(text: string | undefined): Pick<Solution, 'declared' | 'custom'> {
  const config = parseObject(text ?? '');
  const files = asObject(config.files);
  return {
    declared: { solution: pathsIn(files.solution), test: pathsIn(files.test) },
    custom: asObject(config.custom),
  };
}

// A student can submit this file, so a path must not leave the folder or pass for a flag.
function pathsIn(list: unknown): string[] {
  const paths = Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
  return paths.map((path) => path.replace(/^\.\//, '')).filter((path) => !/^[-/@]|[\\:\0]|(^|\/)\.\.(\/|$)/.test(path));
}

export function parseObject(text: string): Record<string, unknown> {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return {};
  }
}

export function asObject(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function stringOrNothing(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
