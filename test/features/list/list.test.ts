import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pythonRunning } from '../../support/bare-exercise.ts';
import { filesIn, site, UUID } from '../../support/site.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, writeFiles } from '../../support/xr.ts';

const OTHER = '0'.repeat(32);
const listed = async (xr, ...args) => JSON.parse((await xr(['list', '--json', ...args])).stdout);

test('lists what was downloaded, newest first, for one track or for all', async () => {
  const { xr, download, publish, workspace, dir } = await site();
  const byOfficialClient = { track: 'go', exercise: 'bob', handle: 'old\x1b[2J' };
  writeFiles(workspace, { 'users/old/go/bob/.exercism/metadata.json': JSON.stringify(byOfficialClient) });
  publish({}, { id: OTHER, track: 'rust', isOwn: true });
  await download();
  await xr(['download', OTHER]);
  publish({ 'leap.py': 'second\n' });
  await download();
  expect(await listed(xr)).toMatchObject([
    { id: UUID, student: 'student', exercise: 'leap', dir, iterations: 2, verdict: null, isCurrent: true },
    { track: 'rust', isOwn: true, iterations: 1, isCurrent: false },
    { track: 'go', id: null, iterations: 0 },
  ]);
  expect(await listed(xr, 'Rust')).toMatchObject([{ id: OTHER }]);
  const { stdout } = await xr(['list']);
  expect(stdout).toMatch(/^\d{4}-\d\d-\d\d \d\d:\d\d +student +python\/leap +2 +not tested$/m);
  expect(stdout).toContain('old\\x1b[2J');
});

test('an empty list is no error', async () => {
  const { xr } = mentor();
  expect(await xr(['list'])).toMatchObject({ exitCode: 0, stdout: '' });
  expect(await listed(xr, 'go')).toEqual([]);
});

test("an iteration that has only its tests' outcomes is judged by them", async () => {
  const { xr, download, data } = await site();
  await download();
  const withTests = (text) => JSON.stringify({ ...JSON.parse(text), tests: { a: true, b: false } });
  writeFiles(join(data, 'solutions', UUID), { 'iterations/1.json': withTests });
  expect((await xr(['list'])).stdout).toMatch(/FAIL 1 of 2$/);
});

(await describeTrack('python'))('after a test run', () => {
  test("the verdict is the student's, whatever the mentor's edits gave later", async () => {
    const { xr, server } = await site();
    const files = filesIn(pythonRunning('pass'));
    server.publish({ id: UUID, track: 'python', exercise: 'probe', handle: 'student', files });
    await xr([UUID, '--no-lint']);
    writeFiles((await listed(xr))[0].dir, { 'probe.py': '' });
    expect((await xr(['test', '--no-lint'])).exitCode).toBe(1);
    expect(await listed(xr)).toMatchObject([{ verdict: { status: 'pass', summary: '1 of 1 test passed' } }]);
  });
});
