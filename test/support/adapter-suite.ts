import { expect, test } from 'vitest';
import { exercise, xrTest } from './xr.ts';

/**
 * What every per-test adapter must get right, on its real toolchain. `tests` are the fixture's required tests in file
 * order. The other options are changes to the fixture, as `exercise` takes them; `base` applies to every test.
 */
export function adapterSuite(fixture, { tests, base, failsLastTest, doesNotCompile, exitsEarly, hangsInLastTest }) {
  const solution = (changes) => exercise(fixture, { ...base, ...changes });

  test('passes a right solution, with every test in file order', async () => {
    const result = await xrTest(solution());
    expect(result).toMatchObject({ exitCode: 0, status: 'pass', xr: { notRun: [] } });
    expect(result.tests.map(({ name }) => name)).toEqual(tests);
  });

  test('fails a solution that is wrong only in the last test', async () => {
    const result = await xrTest(solution(failsLastTest));
    expect(result).toMatchObject({ exitCode: 1, status: 'fail' });
    expect(result.tests.filter(({ status }) => status !== 'pass').map(({ name }) => name)).toEqual([tests.at(-1)]);
    // A wrong value has nothing to do with the toolchain's version.
    expect(result.xr.warnings.join()).not.toContain('older than');
  });

  test('reports a solution that does not compile', async () => {
    const result = await xrTest(solution(doesNotCompile));
    expect(result).toMatchObject({ exitCode: 1, status: 'error', xr: { fault: 'compile' } });
  });

  if (exitsEarly) {
    test('does not pass a solution that exits with 0 halfway', async () => {
      const result = await xrTest(solution(exitsEarly));
      expect(result.exitCode).toBe(1);
      expect(result.xr.fault).not.toBe('compile');
    });
  }

  if (hangsInLastTest) {
    test('names the test that hangs', async () => {
      const result = await xrTest(solution(hangsInLastTest), {
        args: ['--timeout', process.env.XR_TEST_HANG_SECONDS ?? '6'],
      });
      expect(result).toMatchObject({ exitCode: 1, xr: { limit: 'time' } });
      expect(result.message).toContain(tests.at(-1));
    });
  }
}
