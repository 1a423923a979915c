import { join } from 'node:path';
import { afterEach, vi } from 'vitest';
import { draftFor } from '../../../src/features/review/draft.ts';
import { readSolution } from '../../../src/workspace/solution.ts';
import { TEST_CACHE, tempDir, writeFiles } from '../../support/xr.ts';

export const ID = '3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13';

export const remark = (title, ...conditions) =>
  `## ${title}\n${conditions.map((condition) => `<!-- ${condition} -->\n`).join('')}\nWrapped\ntext.\n\n`;

afterEach(() => vi.unstubAllEnvs());

/** Makes this process a mentor with these notes, and returns their data folder. */
export function becomeMentor(notes, env = {}) {
  const home = tempDir();
  const folders = {
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CACHE_HOME: TEST_CACHE,
    XR_NOTES: writeFiles(tempDir(), notes),
  };
  for (const [name, value] of Object.entries({ ...folders, XR_TRACK_REPOS: 'off', ...env })) vi.stubEnv(name, value);
  return join(home, 'xr');
}

/** A solution to "tea", by default on a track that has a grammar but no bundled notes. */
export function solutionWith(code, { track = 'lua', file = 'tea.lua', dir = tempDir(), files, more, ...who } = {}) {
  writeFiles(dir, {
    '.exercism/metadata.json': JSON.stringify({ track, exercise: 'tea', id: ID, handle: 'ada', ...who }),
    '.exercism/config.json': JSON.stringify({ files: { solution: [file], ...files } }),
    [file]: code,
    ...more,
  });
  return readSolution(dir);
}

export function resultFor({ dir, track }, status, lints = []) {
  const xr = { dir, track, notRun: [], lints, verdictFrom: 'per-test' };
  return { status, tests: [{ name: 'brews', status, message: 'cold' }], xr };
}

export function draftOf(solution, { status = 'pass', lints, ...options } = {}) {
  return draftFor(solution, { ...options, result: status ? resultFor(solution, status, lints) : undefined });
}

export const headingsOf = ({ text }) => [...text.matchAll(/^### (.*)/gm)].map(([, heading]) => heading);
