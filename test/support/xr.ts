import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { execa } from 'execa';
import { onTestFailed, onTestFinished } from 'vitest';
import { removeTree } from '../../src/base/system/files.ts';

export const ROOT = join(import.meta.dirname, '../..');
export const XR = join(ROOT, 'bin/xr.js');
/** Filled before the tests by scripts/install-fixture-packages.js, so that no test needs a registry. */
export const TEST_CACHE = process.env.XR_TEST_CACHE ?? join(ROOT, '.cache');

/** A folder that is removed when the current test ends. */
export function tempDir() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'xr-test-')));
  onTestFinished(() => removeTree(dir));
  return dir;
}

/** Each value is the new content, a function of the old content, or null to remove the file. */
export function writeFiles(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path, { recursive: true });
    else writeFileSync(path, typeof content === 'function' ? content(readFileSync(path, 'utf8')) : content);
  }
  return dir;
}

/** A copy of test/fixtures/<track>/<exercise>, which holds a right solution, with some files changed. */
export function exercise(fixture, changes = {}) {
  const dir = join(tempDir(), basename(fixture));
  cpSync(join(ROOT, 'test/fixtures', fixture), dir, { recursive: true });
  return writeFiles(dir, changes);
}

/** A mentor with empty settings, data and workspace, whose xr can reach neither Exercism nor a registry. */
export function mentor(extraEnv = {}) {
  const home = tempDir();
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(XR_|APPDATA|FORCE_COLOR|VISUAL|EDITOR|PAGER)|_proxy$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    XDG_CONFIG_HOME: join(home, 'config'),
    XDG_DATA_HOME: join(home, 'data'),
    XDG_CACHE_HOME: TEST_CACHE,
    EXERCISM_CONFIG_HOME: join(home, 'exercism-config'),
    XR_WORKSPACE: join(home, 'workspace'),
    XR_API: process.env.XR_TEST_DEAD_API,
    XR_COMMUNITY_NOTES: join(home, 'community.git'),
    XR_TRACK_REPOS: 'off',
    XR_CONTAINER_ENGINE: 'off',
    XR_OFFLINE: 'true',
    ...extraEnv,
  };
  const xr = (args, options = {}) =>
    execa(process.execPath, [XR, ...args], {
      cwd: home,
      reject: false,
      extendEnv: false,
      ...options,
      env: { ...env, ...options.env },
    });
  return { home, env, xr, workspace: env.XR_WORKSPACE, data: join(env.XDG_DATA_HOME, 'xr') };
}

/** Runs `xr test --json`, without the linter unless `lint` is set, and returns its document with the exit code. */
export async function xrTest(dir, { args = [], env = {}, lint = false } = {}) {
  const { exitCode, stdout, stderr } = await mentor(env).xr([
    'test',
    dir,
    '--json',
    ...(lint ? [] : ['--no-lint']),
    ...args,
  ]);
  // An assertion's diff leaves out what it did not ask for, which is usually the cause.
  onTestFailed(() => console.error(`xr test exited with ${exitCode}:\n${stderr}\n${stdout.slice(0, 4000)}`));
  return { exitCode, stderr, ...JSON.parse(stdout) };
}

export function statuses(result) {
  return Object.fromEntries(result.tests.map((test) => [test.name, test.status]));
}
