import { expect, test } from 'vitest';
import { findOwnTests } from '../../../src/run/input/own-tests.ts';
import { checkedSite, RIGHT } from '../../support/checked-site.ts';
import { describeWith } from '../../support/toolchains.ts';
import { exercise, xrTest } from '../../support/xr.ts';

describeWith('git')("a student's further files", () => {
  test("hold tests that count, as the student's own, where the track's runner finds them", async () => {
    const { verdictOn } = await checkedSite();
    const result = await verdictOn({ 'twice.sh': RIGHT, 'more/own.checks': 'mine 1 7\n' });
    expect(result).toMatchObject({ exitCode: 1, xr: { ownTests: ['mine'], testOrigin: 'original' } });
  });

  test.each(['.exercism/twice.sh', 'Twice.class', 'src/doubler.sh'])(
    'are named if %s may be the work',
    async (path) => {
      const { verdictOn } = await checkedSite();
      const { exitCode, xr } = await verdictOn({ [path]: RIGHT });
      expect(exitCode).toBe(1);
      expect(xr.warnings).toEqual([expect.stringMatching(`seems to (be|lie) in ${path}`)]);
    },
  );
});

test('a solution that the site could not serve gets no verdict', async () => {
  const result = await xrTest(exercise('go/digit-sum', { 'digit_sum.go': '[Invalid Unicode]' }));
  expect(result).toMatchObject({ exitCode: 3, error: { code: 'invalid_unicode' } });
});

test('where the adapter names no file, a test is found by its name', () => {
  const texts = {
    'sum.rb': 'def sum = 0',
    'sum_test.rb': 'def test_adds_two; assert true; end',
    'extra_test.rb': 'def test_adds_many; assert true; end; def test_um; assert false; end',
    'test-framework/checker.rb': 'def assert(truth); end',
    'idle_test.rb': 'def test_never_run; assert true; end',
  };
  const input = { files: new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)])), changes: [] };
  const reported = ['SumTest#test_adds_two', 'Extra > adds many'].map((name) => ({ name, status: 'pass' }));
  reported.push({ name: 'Extra > um', status: 'fail' });
  expect(findOwnTests(input, { solution: ['sum.rb'], test: ['sum_test.rb'] }, reported)).toEqual({
    names: ['Extra > adds many', 'Extra > um'],
    failing: [{ name: 'Extra > um', file: 'extra_test.rb' }],
    uncounted: ['idle_test.rb'],
  });
});
