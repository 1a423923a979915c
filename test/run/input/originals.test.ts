import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeDifference } from '../../../src/run/input/closest.ts';
import { bareExercise } from '../../support/bare-exercise.ts';
import { CHECKS, CONFIG, checkedSite, RIGHT, WRONG } from '../../support/checked-site.ts';
import { filesIn } from '../../support/site.ts';
import { describeWith } from '../../support/toolchains.ts';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { statuses, writeFiles } from '../../support/xr.ts';

const EASIER = 'zero 0 2\ntwo 2 4\nthree 3 5\n';
const failing = (testOrigin) => ({ exitCode: 1, xr: { testOrigin } });
const passing = (testOrigin) => ({ exitCode: 0, xr: { testOrigin } });

describeWith('git')('the original tests', () => {
  test('replace easier ones in the working copy alone, and the mentor hears what was changed', async () => {
    const { verdictOn, test: again, dir } = await checkedSite();
    const result = await verdictOn({ 'twice.sh': WRONG, 'twice.checks': EASIER });
    expect(result).toMatchObject(failing('restored'));
    expect(result.xr.warnings).toEqual([expect.stringMatching(/student changed twice.checks .*"zero 0 2"/)]);
    expect(readFileSync(join(dir, 'twice.checks'), 'utf8')).toBe(EASIER);
    expect(await again([dir, '--tests', 'as-is'])).toMatchObject(passing('as-is'));
    expect(await again([dir], { XR_OFFLINE: 'true' })).toMatchObject(failing('restored'));
    expect(await again([dir], { XR_TRACK_REPOS: 'off' })).toMatchObject(passing('unchecked'));
    expect(await again([dir, '--tests', 'original'], { XR_TRACK_REPOS: 'off' })).toMatchObject({ exitCode: 3 });
  });

  test.each([
    ['names another test file', { solution: ['twice.sh'], test: ['easy.checks'] }],
    ['calls the tests a solution', { solution: ['twice.sh', 'twice.checks'], test: ['twice.checks'] }],
  ])('run though a submitted config.json %s', async (_, files) => {
    const { verdictOn } = await checkedSite();
    const submitted = { 'twice.sh': WRONG, 'twice.checks': EASIER, 'easy.checks': EASIER };
    const result = await verdictOn({ ...submitted, '.exercism/config.json': JSON.stringify({ files }) });
    expect(result).toMatchObject(failing('restored'));
    expect(statuses(result)).toEqual({ zero: 'fail', two: 'pass', three: 'fail' });
  });

  test('include the editor files, and leave out a name that the site ignores', async () => {
    const { verdictOn } = await checkedSite();
    const result = await verdictOn({ 'twice.sh': RIGHT, 'build.cfg': 'exit 1\n', 'more/my own.checks': 'mine 1 7\n' });
    expect(result).toMatchObject(passing('restored'));
    expect(result.stderr).toContain('more/my own.checks');
  });

  test('may be any version, from before the move of 2021 too, with any line ends', async () => {
    const old = 'two 2 4\n';
    const repo = await trackRepo('checks', inExercise('twice', { 'twice.checks': old }, 'exercises'));
    await repo.commit({ 'exercises/twice': null });
    const { verdictOn, test: again, dir } = await checkedSite(repo);
    const result = await verdictOn({ 'twice.sh': WRONG, 'twice.checks': old.replace('\n', '\r\n') });
    expect(result).toMatchObject({ ...passing('original'), xr: { warnings: [] } });
    expect(await again([dir, '--tests', 'latest'])).toMatchObject(failing('latest'));
  });

  test('are the closest version, and may be newer than the clone', async () => {
    const { verdictOn, repo } = await checkedSite();
    expect(await verdictOn({ 'twice.sh': RIGHT })).toMatchObject(passing('original'));
    const newer = 'four 4 8\nfive 5 10\nsix 6 12\n';
    await repo.commit(inExercise('twice', { 'twice.checks': newer }));
    expect(await verdictOn({ 'twice.sh': RIGHT, 'twice.checks': newer })).toMatchObject(passing('original'));
    const result = await verdictOn({ 'twice.sh': RIGHT, 'twice.checks': `${CHECKS}mine 1 7\n` });
    expect(statuses(result)).toEqual({ zero: 'pass', two: 'pass', three: 'pass' });
  });

  test("give way to the mentor's edits, and to a folder that xr did not download", async () => {
    const { verdictOn, test: again, dir } = await checkedSite();
    await verdictOn({ 'twice.sh': WRONG });
    const foreign = bareExercise('checks', 'twice', { ...filesIn(dir), '.exercism/config.json': CONFIG });
    expect(await again([foreign])).toMatchObject(failing('original'));
    for (const folder of [dir, foreign]) {
      writeFiles(folder, { 'twice.checks': EASIER });
      expect(await again([folder])).toMatchObject({ ...passing('as-is'), stderr: expect.stringContaining('as it is') });
      expect(await again([folder, '--tests', 'original'])).toMatchObject(failing('restored'));
    }
  });

  test('are unchecked, with a line, if they differ and the original cannot be fetched', async () => {
    const { verdictOn } = await checkedSite();
    await verdictOn({ 'twice.sh': RIGHT });
    const result = await verdictOn({ 'twice.sh': WRONG, 'twice.checks': EASIER }, [], { XR_OFFLINE: 'true' });
    expect(result).toMatchObject({ ...passing('unchecked'), stderr: expect.stringContaining('out of reach') });
  });

  test('are unchecked without the repository, which is said once', async () => {
    const { verdictOn, test: again, dir, repo } = await checkedSite();
    rmSync(repo.dir, { recursive: true });
    const said = expect.stringContaining("without the checks track's repository");
    expect(await verdictOn({ 'twice.sh': RIGHT })).toMatchObject({ ...passing('unchecked'), stderr: said });
    expect((await again([dir])).stderr).not.toContain('repository');
  });
});

test.each([
  ["xtest('a', f);\n", "test('a', f);\n", 'only which tests are skipped'],
  ['#[ignore]\nfn a() {}\n', 'fn a() {}\n', 'only which tests are skipped'],
  ['a == 1\nb == 2\n', 'a == 1\n', '1 removed, such as "b == 2"'],
  ['a\n  b\n', 'a\n\nb\n', 'only its layout'],
  ['a\n', 'a\n\n', undefined],
  ['a == 1\n', 'a == \x1b2\n', '1 line added, 1 removed, such as "a == \\x1b2"'],
])('a change from %j to %j is told as %j', (original, changed, words) => {
  expect(describeDifference(original, changed)).toBe(words);
});
