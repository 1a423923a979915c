import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';

export const ROOT = join(import.meta.dirname, '..');
export const CACHE = join(ROOT, '.cache');

const scratch = mkdtempSync(join(tmpdir(), 'xr-perf-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function freshFolder() {
  return mkdtempSync(join(scratch, 'run-'));
}

export function writeAll(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** Runs xr with settings, data and a workspace of its own, and the project's warm cache. It throws unless xr exits 0. */
export function isolatedXr(extraEnv = {}) {
  const home = freshFolder();
  const env = {
    XDG_CONFIG_HOME: join(home, 'config'),
    XDG_DATA_HOME: join(home, 'data'),
    XDG_CACHE_HOME: CACHE,
    EXERCISM_CONFIG_HOME: join(home, 'exercism'),
    XR_WORKSPACE: join(home, 'workspace'),
    XR_SANDBOX: 'require',
    // Not an address, so nothing can be downloaded unless a stand-in is named.
    XR_API: 'none',
    XR_TRACK_REPOS: 'off',
    XR_CONTAINER_ENGINE: 'off',
    XR_COMMUNITY_NOTES: join(home, 'no-community-notes'),
    ...extraEnv,
  };
  const xr = (args, nodeOptions = []) =>
    execa(process.execPath, [...nodeOptions, join(ROOT, 'bin/xr.js'), ...args], { cwd: home, env });
  return { xr, home, env };
}

/** The median milliseconds of each contender. They take turns, after one round that warms the caches. */
export async function race(contenders, rounds) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = performance.now();
      await run();
      if (round > 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
export const ms = (value) => `${Math.round(value)} ms`;
export const times = (value) => `${value.toFixed(value < 10 ? 2 : 1)}×`;

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  console.log(`|${'---|'.repeat(cells.length)}`);
}
