import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesIn } from '../../support/site.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, tempDir, writeFiles } from '../../support/xr.ts';

(await describeTrack('javascript'))('xr demo', () => {
  test("needs no account, and leaves the user's files alone", async () => {
    const TMPDIR = tempDir();
    const { xr, home } = mentor({ TMPDIR });
    const settings = { 'config/xr/config.json': '{"token": "mine"}' };
    writeFiles(home, settings);
    const { exitCode, stdout } = await xr(['demo']);
    expect(stdout.match(/^PASS javascript\/first-repeat: 6 of 6/gm)).toHaveLength(2);
    expect(stdout).toContain('+  const seen = new Set();');
    expect(exitCode).toBe(0);
    expect(filesIn(home)).toEqual(settings);
    expect(readdirSync(TMPDIR).filter((name) => name.startsWith('xr-'))).toEqual([]);
  });
});
