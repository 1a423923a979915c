// version-1-replies/ is what commit 419daca wrote for a mentor who answered ada, and has words for bob that were not
// sent. Only the mentor's home has been replaced, by /home/mentor. Never edit or regenerate it.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { discussionLinks, locks, seenRequests } from '../../src/exercism/mentoring/records.ts';
import { KeptText } from '../../src/features/mentoring/reply/kept-text.ts';
import { listReplies } from '../../src/features/review/history/replies.ts';
import { mentoring, SOURCE } from '../features/mentoring/support.ts';
import { filesIn } from '../support/site.ts';
import { writeFiles } from '../support/xr.ts';
import { copyStore } from './support.ts';

async function mentorWithStore() {
  const setup = await mentoring();
  copyStore('version-1-replies', setup.home);
  const submitCode = (handle, code) => {
    const id = setup.submit(handle);
    setup.site.solutions.get(id).files[SOURCE] = code;
    return id;
  };
  return { ...setup, submitCode };
}

test('its requests, discussions, locks, replies and unsent words open', async () => {
  const { env, idOf } = await mentorWithStore();
  vi.stubEnv('XDG_DATA_HOME', env.XDG_DATA_HOME);
  expect(seenRequests.values()).toMatchObject([{ student: 'ada', solution: idOf('ada') }]);
  expect(locks.values()).toMatchObject([{ question: { text: 'What does ada miss?' } }]);
  const [uuid] = discussionLinks.entries().find(([, { solution }]) => solution === idOf('bob'));
  expect(KeptText.unsentIn({ uuid }).read()).toBe('Words that were never sent.');
  expect(listReplies()).toMatchObject([
    { handle: 'ada', exercise: 'digit-sum', text: expect.stringContaining('on paper') },
  ]);
  vi.unstubAllEnvs();
});

test('its points still count, also under a reworded heading, and nothing in it changes', async () => {
  const { json, data, submitCode } = await mentorWithStore();
  const reword = (text) => text.replace("## Don't add zero", '## Zero is idle\n<!-- id: dont-add-zero -->');
  writeFiles(data, { 'notes/python/digit-sum.md': reword });
  const { 'last-download.json': _, ...before } = filesIn(data);
  const id = submitCode('ada', 'def digit_sum(number):\n    return sum(map(int, str(number))) + 0\n');
  const { markdown, leftOut } = await json('review', id, '--no-test');
  expect(markdown).toContain('took care of this:\n\n- Mind the remainder');
  expect(markdown).not.toContain('zipper');
  expect(leftOut).toContainEqual(expect.objectContaining({ title: 'Zero is idle', reason: 'said' }));
  expect(filesIn(data)).toMatchObject(before);
});

test("its reply can be reused, without anything of the first student's", async () => {
  const { xr, submitCode } = await mentorWithStore();
  const id = submitCode('eve', 'def digit_sum(n):\n    left = n % 9\n    return left + 0\n');
  const { stdout } = await xr(['review', id, '--no-test', '--reuse']);
  expect(stdout).toMatch(/left = n % 9.*left \+ 0.*return total.*Over to you, eve\.\n\nTry it on paper first\.$/s);
  expect(stdout).not.toMatch(/ada|test_many_digits|1 != 10|2 of 3/);
});

test('a reply without a TARGET is held against its last download', async () => {
  const { xr, home, workspace } = await mentorWithStore();
  writeFiles(home, { 'reply.md': 'Hello' });
  const cwd = join(workspace, 'users/ada/python/digit-sum');
  expect(await xr(['reply', '--file', join(home, 'reply.md'), '--yes'], { cwd })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/bob's.*ada's/s),
  });
});
