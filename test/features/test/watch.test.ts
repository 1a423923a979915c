import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, mentor, writeFiles } from '../../support/xr.ts';

(await describeTrack('javascript'))('xr test --watch', () => {
  test('runs again on each save, outlives an error, and ends with Ctrl-C', async () => {
    const dir = exercise('javascript/word-tally');
    const running = mentor().xr(['test', dir, '--watch', '--no-lint'], { all: true });
    onTestFinished(() => running.kill());
    let output = '';
    running.all.on('data', (text) => {
      output += text;
    });
    const runsEnded = (count) => vi.waitUntil(() => output.split('Watching').length > count, { timeout: 120_000 });

    await runsEnded(1);
    // As many editors save: beside the file, then over it.
    writeFiles(dir, { 'word-tally.js~': 'export const tally = () => -1;\n' });
    renameSync(join(dir, 'word-tally.js~'), join(dir, 'word-tally.js'));
    await runsEnded(2);
    writeFiles(dir, { '.exercism/metadata.json': '{}' });
    await runsEnded(3);
    running.kill('SIGINT');
    const { exitCode, stdout, stderr } = await running;
    expect(stdout.match(/^(PASS|FAIL)/gm)).toEqual(['PASS', 'FAIL']);
    expect(stderr).toContain('does not name a track');
    expect(exitCode).toBe(130);
  });
});
