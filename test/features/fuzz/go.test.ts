import { expect, test } from 'vitest';
import { bareExercise } from '../../support/bare-exercise.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { xrTest } from '../../support/xr.ts';
import { search, timedReport } from './searching.ts';

function download(slug, code, tests = '') {
  return bareExercise('go', slug, {
    'go.mod': 'module exercise\n\ngo 1.16\n',
    'exercise.go': `package exercise\n\n${code}\n`,
    'exercise_test.go': `package exercise\n\nimport "testing"\n\nfunc TestNothing(*testing.T) {}\n\n${tests}\n`,
  });
}

const sieving = (comparison, tests) =>
  download(
    'sieve',
    `func Sieve(limit int) (primes []int) {
      println("answer 1")
      crossed := map[int]bool{}
      for number := 2; number <= limit; number++ {
        if crossed[number] { continue }
        primes = append(primes, number)
        for multiple := number * number; multiple <= limit && number*number ${comparison} limit; multiple += number {
          crossed[multiple] = true
        }
      }
      return primes
    }`,
    tests,
  );

const finding = (start, tests) =>
  download(
    'binary-search',
    `var asked int
    func SearchInts(items []int, value int) int {
      ${start}
      for index, item := range items {
        if item == value { return index }
      }
      return -1
    }`,
    tests,
  );

const faultsOf = async (dir) => (await search(dir)).counterexamples;

(await describeTrack('go'))('searching Go', () => {
  test('finds nothing in a right solution that prints, and gives nil for no items', async () => {
    const result = await search(sieving('<='));
    expect(result).toMatchObject({ status: 'none' });
    expect(result.inputs).toBeGreaterThan(100);
  });

  test('offers a test that only the wrong solution fails', async () => {
    const [found] = await faultsOf(sieving('<'));
    expect(found).toMatchObject({ call: 'Sieve(4)', actual: '[]int{2, 3, 4}', expected: '[]int{2, 3}' });
    const failed = (await xrTest(sieving('<', found.test))).tests.filter(({ status }) => status !== 'pass');
    expect(failed).toMatchObject([{ message: expect.stringContaining('got [2 3 4], want [2 3]') }]);
    expect((await xrTest(sieving('<=', found.test))).status).toBe('pass');
  });

  test('gives a slice no spare capacity, and takes a runtime error for a crash', async () => {
    const [found] = await faultsOf(finding('if len(items) == 3 { _ = items[:4] }'));
    expect(found).toMatchObject({ fault: 'crash', actual: expect.stringContaining('slice bounds out of range') });
  });

  test('finds a changed argument and another answer to a second call', async () => {
    const forgetful = 'if len(items) == 5 { if asked++; asked%2 == 0 { return 99 } }';
    const found = await faultsOf(finding(`${forgetful}\nif len(items) == 2 { defer func() { items[0] = 7 }() }`));
    expect(found.map(({ fault }) => fault).sort()).toEqual(['changed-argument', 'second-call']);
  });

  test('finds an endless loop', async () => {
    const found = await faultsOf(finding('for value == 5 {}'));
    expect(found).toMatchObject([{ fault: 'no-answer', call: 'SearchInts([]int{2, 4}, 5)' }]);
  });

  test('does not fit another signature', async () => {
    const result = await search(download('sieve', 'func Primes(limit int) []int { return nil }'));
    expect(result).toMatchObject({ status: 'no-fit', reason: expect.stringContaining('undefined: Sieve') });
  });

  test('times a job', async () => {
    const report = await timedReport(sieving('<='), [10], 2e6);
    expect(report).toMatch(/^start\nanswer \[2,3,5,7\]\nsample 1 \d+.*\n(sample \d+ .*\n){2,}end\n$/);
  });
});
