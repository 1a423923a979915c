import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { unifiedDiff } from '../../../src/features/diff/unified-diff.ts';
import { recordProgress } from '../../../src/features/test/since-last.ts';
import { readSolution } from '../../../src/workspace/solution.ts';
import { filesIn, site, UUID } from '../../support/site.ts';
import { writeFiles } from '../../support/xr.ts';

async function afterIterations(...iterations) {
  const setup = await site();
  for (const files of iterations) {
    setup.publish(files, { submittedAt: '2026-03-04T05:06:07Z' });
    await setup.download();
  }
  return setup;
}

test("shows the student's changes between the last two iterations, or two chosen ones", async () => {
  const { xr } = await afterIterations({}, { 'leap.py': 'second\n' }, { 'leap.py': 'third\n', 'leap_test.py': '' });
  const last = await xr(['diff']);
  expect(last.stdout).toBe('--- a/leap.py\n+++ b/leap.py\n@@ -1,1 +1,1 @@\n-second\n+third');
  expect(last.stderr).toContain('Also changed: leap_test.py');
  expect((await xr(['diff', '--from', '1', '--all'])).stdout).toMatch(/-first\n\+third.*-tests/s);
  expect((await xr(['diff', '--to', '2'], { env: { FORCE_COLOR: '1', NO_COLOR: '' } })).stdout).toContain(
    '\x1b[32m+second',
  );
  expect(await xr(['diff', '--from', '7'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('kept: 1, 2, 3'),
  });
  const listed = (await xr(['diff', '--list'], { env: { TZ: 'UTC' } })).stdout.split('\n');
  expect(listed).toEqual([1, 2, 3].map((number) => expect.stringContaining(`${number}  submitted 2026-03-04 05:06`)));
});

test("--edits shows the mentor's changes, and a uuid does not download over them", async () => {
  const { xr, dir } = await afterIterations({});
  expect(await xr(['diff'])).toMatchObject({
    exitCode: 0,
    stdout: '',
    stderr: expect.stringContaining('nothing to compare'),
  });
  writeFiles(dir, { 'leap.py': 'better\n', 'Cargo.lock': '', '__pycache__/x': '' });
  expect((await xr(['diff', '--edits', UUID])).stdout).toBe(
    '--- a/leap.py\n+++ b/leap.py\n@@ -1,1 +1,1 @@\n-first\n+better',
  );
  expect(filesIn(dir)['leap.py']).toBe('better\n');
});

test('a history of a newer format is refused, and nothing is changed', async () => {
  const { download, publish, data, dir } = await afterIterations({});
  writeFiles(data, { [`solutions/${UUID}/iterations/1.json`]: '{"version": 2}' });
  const before = [filesIn(data), filesIn(dir)];
  publish({ 'leap.py': 'second\n' });
  expect(await download()).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('Update xr') });
  expect([filesIn(data), filesIn(dir)]).toEqual(before);
});

test("names the tests that an iteration fixed and broke, but not the student's own or the mentor's edits", async () => {
  const { download, publish, dir, data } = await afterIterations({});
  vi.stubEnv('XR_DATA_DIR', data);
  onTestFinished(() => vi.unstubAllEnvs());
  const record = (outcomes, notRun = []) => {
    const tests = Object.entries(outcomes).map(([name, status]) => ({ name, status }));
    return recordProgress(readSolution(dir), { tests, xr: { notRun, ownTests: ['own'], verdictFrom: 'per-test' } });
  };
  expect(record({ a: 'fail', b: 'pass', c: 'pass', own: 'fail' })).toBeUndefined();
  writeFiles(dir, { 'leap.py': 'edited\n' });
  record({ a: 'pass', b: 'pass', c: 'pass' });
  publish({ 'leap.py': 'second\n' });
  await download();
  expect(record({ a: 'pass', b: 'error', added: 'pass', own: 'pass' }, ['c'])).toEqual({
    iteration: 1,
    fixed: ['a'],
    broken: ['b', 'c'],
  });
  expect(record({})).toEqual({ iteration: 1, fixed: [], broken: ['b', 'c'] });
});

const diffOf = (before, after) => unifiedDiff('f', Buffer.from(before), Buffer.from(after));

test('controls are spelled out, binary files are named, and encodings make no difference', () => {
  expect(diffOf('a\n', 'a\x1b[31m\x07\n')).toContain('+a\\x1b[31m\\x07');
  expect(diffOf('a\n', 'some text\0\n')).toBe('Binary files a/f and b/f differ');
  expect(diffOf('é\n', Buffer.from('\ufeffé\r\n', 'utf16le'))).toBe('');
  expect(unifiedDiff('f', undefined, Buffer.from('a\n'))).toMatch(/^--- \/dev\/null\n\+\+\+ b\/f\n/);
});

test('a change of more than 10,000 lines is only named', () => {
  expect(diffOf('', 'a\n'.repeat(10_000))).toContain('@@ -0,0 +1,10000 @@');
  expect(diffOf('', 'a\n'.repeat(10_001))).toContain('too much to show');
});

test('the diff, applied to the old file, gives the new one', () => {
  const text = fc.array(fc.constantFrom('a', '+', '-', '@@', ' ', '\t', '\n', '\n')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, `${diffOf(before, after)}\n`)).toBe(after);
    }),
  );
});
