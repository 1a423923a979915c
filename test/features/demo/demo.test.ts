import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withExcerpt } from '../../../scripts/recording/excerpt.js';
import { filesIn } from '../../support/site.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, ROOT, tempDir, writeFiles } from '../../support/xr.ts';

(await describeTrack('javascript'))('xr demo', () => {
  test("needs no account, and leaves the user's files alone", async () => {
    const TMPDIR = tempDir();
    const { xr, home } = mentor({ TMPDIR });
    const settings = { 'config/xr/config.json': '{"token": "mine"}' };
    writeFiles(home, settings);
    const { exitCode, stdout } = await xr(['demo']);
    expect(stdout.match(/^PASS javascript\/first-repeat: 6 of 6/gm)).toHaveLength(4);
    expect(stdout).toMatch(/firstRepeat\(\[(12|21), [12]\]\)\n {2}gives +[12]\n {2}should be +null/);
    expect(stdout).toContain('+  const seen = new Set();');
    expect(stdout).toMatch(/^Posted to .*^Posted to .*is finished/ms);
    const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
    expect(readme, 'To bring the README up to date: npm run record').toBe(withExcerpt(readme, stdout));
    expect(exitCode).toBe(0);
    expect(filesIn(home)).toEqual(settings);
    expect(readdirSync(TMPDIR).filter((name) => name.startsWith('xr-'))).toEqual([]);
  });
});
