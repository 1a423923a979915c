import { join } from 'node:path';
import { expect, test } from 'vitest';
import { site } from '../../support/site.ts';
import { mentor, writeFiles } from '../../support/xr.ts';

test("a plain topic prefers the last download's track, and says whose that is", async () => {
  const { xr, download, data } = await site();
  writeFiles(data, { 'notes/python/zz.md': 'for python', 'notes/rust/zz.md': 'for rust', 'notes/go/zy.md': 'for go' });
  expect((await xr(['note', 'zz'])).stderr).toContain('Several tracks');
  await download();
  const { stdout, stderr } = await xr(['note', 'zz']);
  expect(stdout).toContain('for python');
  expect(stderr).toContain("student's python/leap");
  expect((await xr(['note', 'zy'])).stdout).toContain('for go');
});

test("an unknown track is remarked on, and a folder of the mentor's is no typing error", async () => {
  const { xr, data } = mentor({ EDITOR: 'true' });
  expect(await xr(['e', 'whitespace/a'])).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('no track') });
  writeFiles(data, { 'notes/rusty/a.md': 'mine' });
  expect((await xr(['note', 'path', 'rusty/a'])).stdout).toBe(join(data, 'notes/rusty/a.md'));
});
