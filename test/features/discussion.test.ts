import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, site, UUID } from '../support/site.ts';
import { describeTrack } from '../support/toolchains.ts';
import { ROOT, writeFiles } from '../support/xr.ts';

const iteration = (name) => readFileSync(join(ROOT, 'demo/iterations', name), 'utf8');
// Ticket 0 is falsy, so this takes its second showing for no repeat.
const FLAWED = iteration('1.js').replace('return ticket;', 'return ticket || null;');

(await describeTrack('javascript'))('one whole discussion', () => {
  test('from a failing first iteration to cleaning up', async () => {
    const { xr, server, workspace, data } = await site();
    const dir = join(workspace, 'users/student/javascript/first-repeat');
    const submit = (code) => {
      const files = { ...filesIn(join(ROOT, 'demo/exercise')), 'first-repeat.js': code };
      server.publish({ id: UUID, track: 'javascript', exercise: 'first-repeat', handle: 'student', files });
    };

    submit(FLAWED);
    const first = await xr(['exercism', 'download', `--uuid=${UUID}`, '--no-lint']);
    expect(first).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('5 of 6 tests passed') });

    const draft = await xr(['review']);
    expect(draft).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('ticket zero counts') });
    expect(draft.stdout).not.toContain(workspace);

    writeFiles(dir, { 'first-repeat.js': iteration('1.js') });
    expect((await xr(['diff', '--edits'])).stdout).toContain('+    if (seen.includes(ticket)) return ticket;');

    submit(iteration('2.js'));
    const second = await xr([UUID, '--no-lint']);
    expect(second).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('Your edits (first-repeat.js) are saved'),
    });
    expect(second.stdout).toMatch(/^Since iteration 1: 1 fixed \(.*ticket zero counts\)$/m);

    const { stdout: diff } = await xr(['diff']);
    expect(diff).toContain('-    if (seen.includes(ticket)) return ticket || null;');
    expect(diff).toContain('+  const seen = new Set();');

    // The first iteration fails a test, so it is timed only on request.
    const bench = await xr(['bench', '--against', 'previous', '--force', '--time', '1', '--json']);
    expect(JSON.parse(bench.stdout).comparisons).toMatchObject([{ against: 'previous', ratio: expect.any(Number) }]);

    const cleaned = await xr(['clean', '--yes']);
    expect(cleaned.stdout).toMatch(/2 kept iterations.*hold your edits.*Removed 1 solution/s);
    expect([dir, join(data, 'solutions', UUID)].filter(existsSync)).toEqual([]);
  });
});
