import { afterEach, expect, test, vi } from 'vitest';
import { measureChange } from '../../../src/features/bench/measure-change.ts';
import { readSolution } from '../../../src/workspace/solution.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, mentor } from '../../support/xr.ts';

const QUICK = 'def digit_sum(number):\n    return sum(map(int, str(number)))\n';
const SLOW = QUICK.replace('    return', '    sum(range(20000))\n    return');

function change(before, after) {
  for (const [name, value] of Object.entries(mentor().env)) vi.stubEnv(name, value);
  const solution = readSolution(exercise('python/digit-sum', { 'digit_sum.py': before }));
  return measureChange(solution, new Map([['digit_sum.py', Buffer.from(after)]]), { sandbox: true, time: 1 });
}

afterEach(() => vi.unstubAllEnvs());

(await describeTrack('python'))('a tried change', () => {
  test('gives its gain', async () => {
    expect(await change(SLOW, QUICK)).toEqual({
      factor: expect.any(Number),
      words: expect.stringMatching(/× faster$/),
    });
  });

  test.each([
    ['is slower', SLOW],
    ['does not load', 'def digit_sum('],
  ])('gives nothing if it %s', async (_, after) => {
    expect(await change(QUICK, after)).toBeUndefined();
  });
});
