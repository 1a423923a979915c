// CI reaches none of these tracks' registries, so a stand-in for each tool answers the steps.
import { describe, expect, test } from 'vitest';
import { unableError } from '../../src/base/errors.ts';
import { cachedFolder } from '../../src/run/workbench/shared-cache.ts';
import { folderAt } from '../../src/workspace/folder.ts';
import dart from '../../tracks/dart/index.ts';
import elm from '../../tracks/elm/index.ts';
import gleam from '../../tracks/gleam/index.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

/** `fetches` is what the download leaves in its folder, and the last step ends as given. */
function play(adapter, files, { fetches = {}, output = '', ok = true } = {}) {
  const [copy, scratch, cache] = [writeFiles(tempDir(), files), tempDir(), tempDir()].map((dir) => folderAt(dir));
  const plan = adapter.test({
    ...{ exercise: 'two-fer', files: { test: Object.keys(files).filter((path) => path.startsWith('test')) } },
    ...{ copy, scratch, cache, runnerArgs: [], cannotRun: unableError, tool: () => ({ version: '0.19.1' }) },
    cached: (...args) => cachedFolder(cache.path(), ...args),
  });
  const kinds = [];
  let fetchedFrom = '';
  let next = plan.next();
  while (!next.done) {
    const { kind, cwd, builds } = next.value;
    kinds.push(kind);
    if (kind === 'fetch') {
      fetchedFrom = folderAt(cwd).list().map(folderAt(cwd).read).join('\n');
      writeFiles(cwd, fetches);
    }
    next = plan.next(kind === 'run' && !builds ? { ok, output, exitCode: Number(!ok) } : { ok: true, output: '' });
  }
  const status = next.value.compileError ? 'error' : next.value.tests[0].status;
  return { status, kinds, fetchedFrom, copy, scratch };
}

describe('dart', () => {
  const files = {
    'pubspec.yaml': "name: 'own'\nenvironment:\n  sdk: '>=3.4.0 <4.0.0'\ndependencies:\n  odd: {git: elsewhere}\n",
    'test/own_test.dart': '}, skip: true);',
  };
  const fetches = { '.dart_tool/package_config.json': '{"packages": [{"name": "test"}, {"name": "xr_packages"}]}' };

  test('fetches only the test library, and switches the tests on', () => {
    const { fetchedFrom, copy, scratch } = play(dart, files, { fetches });
    expect(fetchedFrom).not.toContain('odd');
    expect(copy.read('test/own_test.dart')).toBe('}, skip: false);');
    const { packages } = JSON.parse(scratch.read('package_config.json'));
    expect(packages).toMatchObject([{ name: 'own', languageVersion: '3.4' }, { name: 'test' }]);
  });

  test.each([
    [true, '00:00 +9: All tests passed!', 'pass'],
    [true, '00:00 +8 ~1: All tests passed!', 'fail'],
    [false, "lib/own.dart:1:7: Error: Expected ';' after this.", 'error'],
  ])('judges ok=%s with %j: %s', (ok, output, status) => {
    expect(play(dart, files, { fetches, ok, output }).status).toBe(status);
  });
});

describe('elm', () => {
  const files = { 'elm.json': '{"source-directories": ["/odd"], "direct": {"elm/core": "1.0.5", "../a/b": "1.0.0"}}' };

  test('fetches only packages, and gives the run a home of its own', () => {
    const { fetchedFrom, scratch } = play(elm, files, { fetches: { 'elm-home/registry.dat': 'data' } });
    expect(fetchedFrom).toContain('"direct":{"elm/core":"1.0.5"}');
    expect(fetchedFrom).not.toContain('odd');
    expect(scratch.list()).toEqual(['elm-home/registry.dat']);
  });

  test.each([
    [true, 'TEST RUN PASSED', 'pass'],
    [false, 'TEST RUN INCOMPLETE because Test.skip was used', 'fail'],
    [false, '-- NAMING ERROR ------------ src/TwoFer.elm', 'error'],
  ])('judges ok=%s with %j: %s', (ok, output, status) => {
    expect(play(elm, files, { ok, output }).status).toBe(status);
  });
});

describe('gleam', () => {
  const locking = (name, source = 'hex') => ({
    'gleam.toml': 'name = "own"\n[dependencies]\nodd = { path = "/" }\n',
    'manifest.toml': `packages = [{ name = "${name}", version = "1.0.0", source = "${source}" }]`,
  });

  test("compiles only the track's packages into the shared cache", () => {
    const fetches = { 'build/packages/packages.toml': 'fetched' };
    const { kinds, fetchedFrom, copy } = play(gleam, locking('gleam_stdlib'), { fetches });
    expect(kinds).toEqual(['fetch', 'compile', 'run', 'run']);
    expect(fetchedFrom + copy.read('gleam.toml')).not.toContain('odd');
    expect(copy.read('build/packages/packages.toml')).toBe('fetched');
    expect(play(gleam, locking('another')).kinds).toEqual(['fetch', 'run', 'run']);
  });

  test('refuses a package from anywhere but the registry', () => {
    expect(() => play(gleam, locking('gleam_stdlib', 'git'))).toThrow('registry');
  });

  test.each([
    ['Ran 9 tests, 0 failed', 'pass'],
    ['Ran 0 tests, 0 failed', 'fail'],
  ])('judges the exit code 0 with %j: %s', (output, status) => {
    expect(play(gleam, locking('gleam_stdlib'), { output }).status).toBe(status);
  });
});
