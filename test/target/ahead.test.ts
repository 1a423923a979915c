import { existsSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ApiClient } from '../../src/exercism/api/client.ts';
import { fetchAhead, hasNewerIteration } from '../../src/target/download/ahead.ts';
import { lastDownloadDir } from '../../src/workspace/last-download.ts';
import { servedFiles } from '../../src/workspace/served.ts';
import { FILES, filesIn, site, UUID } from '../support/site.ts';
import { writeFiles } from '../support/xr.ts';

async function siteInThisProcess() {
  const user = await site();
  for (const [name, value] of Object.entries(user.env)) vi.stubEnv(name, value);
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    stderr.mockRestore();
  });
  return { ...user, stderr, client: new ApiClient(user.server.token) };
}

test('a solution that is fetched ahead leaves no trace until it is installed', async () => {
  const { client, stderr, workspace, data, dir } = await siteInThisProcess();
  const { solution, install, discard } = await fetchAhead(UUID, client);
  expect(filesIn(solution.stagedIn)).toEqual(FILES);
  expect([workspace, data].filter(existsSync)).toEqual([]);
  expect(stderr).not.toHaveBeenCalled();
  await install();
  expect(filesIn(dir)).toEqual(FILES);
  expect(lastDownloadDir()).toBe(dir);
  discard();
  expect(existsSync(solution.stagedIn)).toBe(false);
});

test("the mentor's edits are neither what was served nor a newer iteration", async () => {
  const { client, publish, dir } = await siteInThisProcess();
  const { solution } = await (await fetchAhead(UUID, client)).install();
  writeFiles(dir, { 'leap.py': 'edited\n' });
  expect(servedFiles(solution).get('leap.py').toString()).toBe(FILES['leap.py']);
  expect(servedFiles({ dir })).toBeUndefined();
  expect(await hasNewerIteration(solution, client)).toBe(false);
  publish({ 'helper.py': 'new\n' });
  expect(await hasNewerIteration(solution, client)).toBe(true);
});
