import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { solutionsIn } from '../../../../src/features/bench/choose/approaches.ts';
import { startStandIn } from '../../../../src/features/demo/stand-in.ts';
import goBenchmarker from '../../../../tracks/go/bench.ts';
import { describeTrack } from '../../../support/toolchains.ts';
import { inExercise, trackRepo } from '../../../support/track-repo.ts';
import { exercise, mentor, ROOT } from '../../../support/xr.ts';
import { cacheWithPackages } from '../described.ts';
import { xrBench } from '../run.ts';

const FIXTURE = 'python/digit-sum';
const TESTS = readFileSync(join(ROOT, 'test/fixtures', FIXTURE, 'digit_sum_test.py'), 'utf8');
const RIGHT = 'def digit_sum(number):\n    return sum(map(int, str(number)))\n';
const WRONG = 'def digit_sum(number):\n    return 0\n';
const WASTEFUL = { 'digit_sum.py': RIGHT.replace('    return', '    sum(range(20000))\n    return') };
const fenced = (code, language = 'python') => `\`\`\`${language}\n${code}\`\`\`\n`;

/** A mentor with an empty cache, whose track has the fixture's exercise. */
async function withTrack(files = {}) {
  const roles = { solution: ['digit_sum.py'], test: ['digit_sum_test.py'], example: ['.meta/example.py'] };
  const usual = { '.meta/config.json': JSON.stringify({ files: roles }), '.meta/example.py': RIGHT };
  const stub = { 'digit_sum.py': 'def digit_sum(number):\n    pass\n', 'digit_sum_test.py': TESTS };
  const repo = await trackRepo('python', inExercise('digit-sum', { ...usual, ...stub, ...files }));
  return { repo, user: mentor({ ...repo.env, XDG_CACHE_HOME: cacheWithPackages() }) };
}

(await describeTrack('python'))('xr bench with references', () => {
  test('takes the example when there is nothing else, in a version that fits the tests', async () => {
    const { repo, user } = await withTrack();
    await repo.commit(inExercise('digit-sum', { '.meta/example.py': RIGHT.replace('digit_sum', 'renamed') }));
    const result = await xrBench(exercise(FIXTURE, WASTEFUL), [], user);
    expect(result.comparisons).toMatchObject([{ against: 'example', role: 'example', verdict: 'slower' }]);
    expect(result.summary).toMatch(/^\d+× slower than the example/);
  });

  test("an example that fails is not the student's fault, and the student's code does not help it", async () => {
    const { user } = await withTrack({ '.meta/example.py': 'from helper import digit_sum\n' });
    const dir = exercise(FIXTURE, { 'helper.py': RIGHT });
    const result = await xrBench(dir, ['--against', 'example', '--force'], user);
    expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('example fails') } });
  });

  test("says why there is no example, when the track's configuration is broken", async () => {
    const { user } = await withTrack({ '.meta/config.json': '{\n  "authors": []\n  "files": {}\n}' });
    const result = await xrBench(exercise(FIXTURE), [], user);
    expect(result).toMatchObject({ exitCode: 0, comparisons: [] });
    expect(result.warnings.join()).toMatch(/config\.json, which names the example, has a syntax error on line 3/);
  });

  test('takes each approach that is a whole solution, and names the others', async () => {
    const approaches = [
      { slug: 'mapping', title: 'Map the digits' },
      { slug: 'fragment', title: 'Just an idea' },
    ];
    const { user } = await withTrack({
      '.approaches/config.json': JSON.stringify({ approaches }),
      '.approaches/mapping/content.md': `# Map\n\n${fenced(RIGHT)}`,
      '.approaches/fragment/content.md': `# Idea\n\n${fenced('digits = str(12)\n')}`,
    });
    const result = await xrBench(exercise(FIXTURE), ['--against', 'approaches'], user);
    expect(result.comparisons).toMatchObject([{ against: 'Map the digits', role: 'approach' }]);
    expect(result.warnings.join()).toContain('"Just an idea" holds no whole solution');
  });

  test('fetches the code of the most popular published solutions, once', async () => {
    const requests = [];
    const server = await startStandIn([(request) => void requests.push(request.url)]);
    onTestFinished(server.close);
    const published = [
      ['student', RIGHT, { stars: 9 }],
      ['failed', RIGHT, { stars: 8.5, testsStatus: 'failed' }],
      ['quick', RIGHT, { stars: 8 }],
      ['wrong', WRONG, { stars: 7 }],
      ['withdrawn', RIGHT, { stars: 6, withdrawn: true }],
      ['unpopular', RIGHT, { stars: 1 }],
    ];
    for (const [index, [handle, code, facts]] of published.entries()) {
      const files = { 'digit_sum.py': code, 'digit_sum_test.py': '', 'README.md': 'Sum the digits.' };
      const id = `${index}`.repeat(32);
      server.publish({ id, track: 'python', exercise: 'digit-sum', handle, files, published: facts });
    }
    const user = mentor({ XR_API: server.api, XR_TOKEN: server.token, XDG_CACHE_HOME: cacheWithPackages() });
    const dir = exercise(FIXTURE, WASTEFUL);
    const result = await xrBench(dir, ['--against', 'community:3'], user);
    expect(result.comparisons).toMatchObject([{ against: 'quick', role: 'community', verdict: 'slower' }]);
    expect(result.warnings.join('\n')).toMatch(/wrong fails the tests.*\nwithdrawn is left out/s);
    const fetchedFiles = () => requests.flatMap((url) => url.split('/files/').slice(1));
    expect(fetchedFiles()).toEqual(['digit_sum.py', 'digit_sum.py']);

    const { stdout } = await user.xr(['bench', dir, '--against', 'community:1', '--time', '1', '--markdown']);
    expect(stdout).toContain(`(${result.comparisons[0].url})`);
    expect(stdout).toMatch(/^\*\*\d+× slower than a community solution.*hottest line.*sum\(range\(20000\)\)/s);
    expect(stdout).toContain('may not be the published one');
    expect(fetchedFiles()).toHaveLength(2);
  });

  test.each([
    ['al', 2, 'Did you mean all?'],
    ['comunity:3', 2, 'Did you mean community:3?'],
    ['community:0', 2, 'from 1 to 24'],
    ['example', 3, 'track-repos'],
  ])('--against %s is explained', async (word, exitCode, advice) => {
    const result = await xrBench(exercise(FIXTURE), ['--against', word]);
    expect(result).toMatchObject({ exitCode, error: { message: expect.stringContaining(advice) } });
  });
});

const texts = (solutions) =>
  solutions.map((files) => Object.fromEntries([...files].map(([path, bytes]) => [path, `${bytes}`])));

test("an article's first block is tried first, then the longest, and never its output", () => {
  const article = [fenced('first\n'), fenced('x\n'), fenced('the longest\n'), fenced('a long, long table\n', 'text')];
  expect(texts(solutionsIn(article.join('\n'), 'snippet', ['a.py']))).toEqual(
    ['first\n', 'the longest\n', 'snippet\n'].map((text) => ({ 'a.py': text })),
  );
});

test('a block goes into the file that is named above it', () => {
  const article = `**leap.h**\n\n${fenced('header\n', 'c')}\n**leap.c**\n\n${fenced('source\n', 'c')}`;
  expect(texts(solutionsIn(article, '', ['leap.h', 'leap.c']))).toEqual([
    { 'leap.h': 'header\n', 'leap.c': 'source\n' },
  ]);
});

test.each([
  ['// Package new does it.\npackage new\nfunc A() {}', '// Package new does it.\npackage old\nfunc A() {}'],
  ['func A() {}', 'package old\nfunc A() {}'],
])("a Go reference joins the student's package", (text, fitted) => {
  expect(goBenchmarker.fitReference('a.go', text, 'package old\n')).toBe(fitted);
});
