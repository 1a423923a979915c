// version-1/ is what commit 35717cd wrote for a mentor whose home was /home/mentor. Never edit or regenerate it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, standIn, UUID } from '../support/site.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, mentor } from '../support/xr.ts';
import { copyStore } from './support.ts';

const describePython = await describeTrack('python');

function mentorWithStore(env = {}) {
  const user = mentor({ XR_WORKSPACE: undefined, ...env });
  copyStore('version-1', user.home);
  const printed = async (...args) => (await user.xr(args)).stdout;
  return { ...user, printed };
}

test('its settings and notes open', async () => {
  const { printed, home } = mentorWithStore();
  expect(await printed('config', 'get', 'timeout')).toBe('90');
  expect(await printed('config', 'get', 'workspace')).toBe(join(home, 'workspace'));
  expect(await printed('config', 'get', 'token')).toMatch(/^\*+$/);
  expect(await printed('note')).toContain('Multiply, do not add.');
  expect(await printed('note', 'zig/leap')).toContain('A note from the community.');
});

test('its last download is tested by its adapter, and compared with the iteration before', async () => {
  const { printed } = mentorWithStore();
  expect(JSON.parse(await printed('test', '--json'))).toMatchObject({
    status: 'pass',
    xr: { track: 'checks', sinceLast: { iteration: 1, fixed: ['3'], broken: [] } },
  });
  expect(await printed('diff')).toMatch(/^-.*\+ 2.*\n\+.*\* 2/m);
  expect(await printed('diff', '--list')).toMatch(/1 of 2[\s\S]*2 of 2/);
  expect(await printed('list')).toMatch(/student/);
});

test("a further iteration joins those that it holds, and nothing of the mentor's changes", async () => {
  const server = await standIn();
  const { xr, printed, data } = mentorWithStore({ XR_API: server.api, XR_TOKEN: server.token });
  const before = filesIn(data);
  const dir = join(data, 'solutions', UUID, 'iterations/2');
  const files = { ...filesIn(dir), 'solution.sh': 'answer() { echo 4; }\n' };
  server.publish({ id: UUID, track: 'checks', exercise: 'double', handle: 'student', files });
  expect(JSON.parse(await printed(UUID, '--json')).xr.sinceLast).toEqual({ iteration: 2, fixed: [], broken: ['3'] });
  expect((await xr(['review'])).exitCode).toBe(0);
  const { 'last-download.json': _, ...kept } = before;
  expect(filesIn(data)).toMatchObject(kept);
});

describePython('on a real track', () => {
  test('its remarks and its benchmark still work', async () => {
    const { printed } = mentorWithStore();
    const dir = exercise('python/digit-sum', {
      'digit_sum.py': 'def digit_sum(n):\n    return sum(map(int, str(n)))\n',
    });
    expect(await printed('review', dir, '--all')).toContain('A stored remark.');
    expect(await printed('bench', dir, '--time', '0.5')).toContain('stored');
  });
});
