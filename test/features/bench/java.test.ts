import { expect, test } from 'vitest';
import java from '../../../tracks/java/bench.ts';
import { bypassAssertions } from '../../../tracks/java/bench-tests.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, mentor, writeFiles } from '../../support/xr.ts';
import { reasons, workingCases, xrBench } from './run.ts';

const FIXTURE = 'java/digit-sum';

test.each([
  ['assertThat(f(");")).isEqualTo(g(1));', 'xr.Bench.use(f(");"))'],
  ['assertThrows(A.class, () -> f(1, 2));', 'xr.Bench.attempt( () -> f(1, 2))'],
  [
    'assertThatExceptionOfType(A.class).isThrownBy(() -> { f(); }).withMessage("m");',
    'xr.Bench.attempt(() -> { f(); })',
  ],
])('a timed test only computes the subject of %s', (assertion, bare) => {
  expect(bypassAssertions(`{ ${assertion} }`)).toBe(`{ { if (xr.Bench.CHECKING) ${assertion} else ${bare}; } }`);
});

(await describeTrack('java'))('java', () => {
  test('times the tests that can be repeated, and says why not the others', async () => {
    const more = `static int calls;
      @Test void counts() { assertThat(++calls).isEqualTo(1); }
      @Test void prints() { System.out.print(0); }
      @Test void waits() throws Exception { Thread.sleep(1); } }`;
    const result = await xrBench(
      exercise(FIXTURE, { 'src/test/java/DigitSumTest.java': (text) => text.replace(/\}\n$/, more) }),
    );
    expect(result.source).toBe('tests');
    expect(workingCases(result)).toEqual(['a negative number', 'manyDigits', 'one digit', 'prints']);
    expect(result.prints).toHaveLength(1);
    expect(reasons(result)).toMatchObject({ waits: 'it sleeps', counts: expect.stringContaining('repeated') });
  });

  test('runs its template as a custom file, with growth', async () => {
    const owner = mentor();
    writeFiles(owner.data, { 'benches/java/digit-sum.java': java.template() });
    const result = await xrBench(exercise(FIXTURE), [], owner);
    expect(result).toMatchObject({ source: 'custom', growth: [{ name: 'growing input' }] });
    expect(workingCases(result)).toContain('short input');
  });
});
