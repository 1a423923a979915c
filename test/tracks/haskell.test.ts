import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { locate } from '../../src/base/programs/locate.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { exercise, mentor, statuses, tempDir, writeFiles, xrTest } from '../support/xr.ts';

const { failed: lacksHspec } = await execa('ghc-pkg', ['latest', 'hspec'], { reject: false });
const FIXTURE = 'haskell/double-up';
const solution = (body) => ({
  'src/DoubleUp.hs': `module DoubleUp (doubleUp) where
import Control.Concurrent
import System.Exit
import System.IO.Unsafe
doubleUp :: Int -> Int
doubleUp number = ${body}\n`,
});
const ifNegative = (expression) => solution(`if number < 0 then ${expression} else number * 2`);

/** A stand-in for stack that hands out the plain GHC, knows no lts-99, and records the projects it is shown. */
function fakeStack() {
  const root = writeFiles(tempDir(), {
    'snapshots/pkgdb/.keep': '',
    'bin/stack': `#!/bin/sh
case "$*" in
  --numeric-version) echo 2.15.1 ;;
  *build*) cat stack.yaml package.yaml >> "$STACK_ROOT/log"; ! grep lts-99 stack.yaml ;;
  *--compiler-exe*) echo "compiler-exe: ${locate('ghc')}"; echo "snapshot-pkg-db: $STACK_ROOT/snapshots/pkgdb" ;;
  *--info) ghc --info ;;
esac\n`,
  });
  chmodSync(join(root, 'bin/stack'), 0o755);
  const env = { STACK_ROOT: root, PATH: join(root, 'bin') + delimiter + process.env.PATH, XR_OFFLINE: 'false' };
  return { env: { ...env, XDG_CACHE_HOME: tempDir() }, log: () => readFileSync(join(root, 'log'), 'utf8') };
}

describe.skipIf(lacksHspec)('haskell (needs ghc with hspec)', () => {
  // A real stack would go to the network.
  beforeAll(() => void vi.stubEnv('STACK_ROOT', join(import.meta.dirname, 'absent')));

  adapterSuite(FIXTURE, {
    tests: ['zero', 'signed positive', 'signed negative'],
    failsLastTest: ifNegative('unsafePerformIO (putStrLn "=== pass: signed negative" >> return 0)'),
    doesNotCompile: solution('"text"'),
    exitsEarly: ifNegative('unsafePerformIO exitSuccess'),
    hangsInLastTest: ifNegative('unsafePerformIO (threadDelay 1000000000 >> return 0)'),
  });

  test("goes on after the first failure, and reports the compiler's warnings", async () => {
    const result = await xrTest(exercise(FIXTURE, solution('(42)')), { lint: true });
    expect(statuses(result)).toEqual({ zero: 'fail', 'signed positive': 'pass', 'signed negative': 'fail' });
    expect(result.tests[0].message).toBe('test/Tests.hs:10\nexpected: 0\n but got: 42');
    const rules = result.xr.lints.map(({ rule }) => rule);
    expect(rules).toContain('-Wunused-matches');
    expect(rules.includes('Redundant bracket')).toBe(Boolean(locate('hlint')));
  });

  test('gives the line of a plain Bool that is false', async () => {
    const plain = { 'test/Tests.hs': (text) => text.replace('0 `shouldBe` 0', '0 == 1') };
    const { tests } = await xrTest(exercise(FIXTURE, plain));
    expect(tests[0].message).toBe('test/Tests.hs:10\nexpected: True\n but got: False');
  });

  test('does not blame the student for a package that is not installed', async () => {
    const changes = { 'package.yaml': (text) => text.replace('[base]', '[base, not-here >= 1]') };
    const error = { code: 'toolchain_missing', message: expect.stringContaining('cabal install --lib not-here') };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 3, error });
  });

  test('never fails a right solution for using an extension of GHC 9.2', async () => {
    const changes = { 'src/DoubleUp.hs': (code) => `{-# LANGUAGE OverloadedRecordDot #-}\n${code}` };
    const result = await xrTest(exercise(FIXTURE, changes));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });

  test("times the exercise's own benchmark", async () => {
    const { stdout } = await mentor().xr(['bench', exercise(FIXTURE), '--json', '--time', '2']);
    const { source, cases } = JSON.parse(stdout);
    expect({ source, cases }).toMatchObject({ source: 'exercise', cases: [{ name: 'list/long' }] });
    expect(cases[0].medianNs).toBeGreaterThan(0);
  });

  describe('with stack', () => {
    test("uses the mentor's resolver, and shows stack nothing of the student's", async () => {
      const { env, log } = fakeStack();
      const dir = exercise(FIXTURE, { 'stack.yaml': 'resolver: lts-20.18\nextra-deps: [./own]\n' });
      const result = await xrTest(dir, { env: { ...env, XR_HASKELL_STACK_RESOLVER: 'lts-16.21' } });
      expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [] } });
      expect(log()).toContain('resolver: lts-16.21');
      expect(log()).not.toMatch(/lts-20|own/);
    });

    test("falls back on the exercise's resolver if stack does not know the mentor's", async () => {
      const { env, log } = fakeStack();
      const result = await xrTest(exercise(FIXTURE), { env: { ...env, XR_HASKELL_STACK_RESOLVER: 'lts-99' } });
      expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('cannot use lts-99')] } });
      expect(log()).toContain('resolver: lts-20.18');
    });

    test('gives stack no resolver that is a file', async () => {
      const { env, log } = fakeStack();
      const result = await xrTest(exercise(FIXTURE, { 'stack.yaml': 'resolver: ./own.yaml\n' }), { env });
      expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('is ignored')] } });
      expect(log).toThrow('ENOENT');
    });
  });
});
