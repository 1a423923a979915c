import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, writeFiles } from '../../support/xr.ts';
import { CODE, mentorWithTrack, perfectNumbers } from './described.ts';
import { xrBench } from './run.ts';

(await describeTrack('python'))("xr bench on a description's inputs", () => {
  test('names the growth that the job needs, even where the example shares the flaw', async () => {
    const result = await xrBench(perfectNumbers(CODE.linear), [], await mentorWithTrack(CODE.linear));
    expect(result.summary).toMatch(
      /^Grows linearly, as does the example; this can be done in square-root time; .* at size/,
    );
    expect(result).toMatchObject({ source: 'custom', growth: [{ needs: 'square-root', needless: true }, {}] });
  });

  test('takes the best solution of the track that the oracle accepts, and remembers which', async () => {
    const approaches = { fragment: 'total = 0\n', hasty: CODE.wrongOnSquares, pairs: CODE.squareRoot };
    const user = await mentorWithTrack(CODE.linear, approaches);
    const dir = perfectNumbers(CODE.linear);
    const result = await xrBench(dir, [], user);
    expect(result.comparisons).toMatchObject([{ against: 'pairs', role: 'approach', verdict: 'slower' }]);
    const folder = join(user.cacheHome, 'xr/references/python/perfect-numbers');
    const rankings = () =>
      readdirSync(folder).flatMap((name) => (name.endsWith('.json') ? statSync(join(folder, name)).mtimeMs : []));
    const before = rankings();
    expect((await xrBench(dir, [], user)).comparisons).toMatchObject([{ against: 'pairs' }]);
    expect([before.length, rankings()]).toEqual([1, before]);
  });

  test('times a rival that remembers its answers afresh, and leaves out one that is wrong', async () => {
    const against = [CODE.remembering, CODE.wrongWhenLarge].flatMap((code) => ['--against', perfectNumbers(code)]);
    const result = await xrBench(perfectNumbers(CODE.squareRoot), against);
    expect(result.cases).toMatchObject([{ afresh: true }]);
    expect(result.comparisons).toHaveLength(1);
    expect(result.comparisons[0].ratio).toBeLessThan(5);
    expect(result.warnings.join()).toMatch(/is left out: .*its answer was wrong/);
  });

  test('lets no wrong answer win', async () => {
    const result = await xrBench(perfectNumbers(CODE.wrongWhenLarge), ['--against', perfectNumbers(CODE.linear)]);
    expect(result.summary).toMatch(/^Gives a wrong answer at size 32,768/);
    expect(result.comparisons).toMatchObject([{ verdict: 'inconclusive' }]);
  });

  test("puts the mentor's own file first", async () => {
    const user = mentor();
    writeFiles(user.data, { 'benches/python/perfect-numbers.py': 'def bench_own(): return lambda: sum(range(99))\n' });
    expect(await xrBench(perfectNumbers(CODE.linear), [], user)).toMatchObject({ cases: [{ name: 'own' }] });
  });
});
