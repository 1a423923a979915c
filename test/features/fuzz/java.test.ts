import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bareExercise } from '../../support/bare-exercise.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { ROOT, xrTest } from '../../support/xr.ts';
import { search, timedReport } from './searching.ts';

const finding = (start, tests = '') =>
  bareExercise('java', 'binary-search', {
    'build.gradle': readFileSync(join(ROOT, 'test/fixtures/java/digit-sum/build.gradle')),
    'src/main/java/BinarySearch.java': `class ValueNotFoundException extends Exception {}
      class BinarySearch {
        private final java.util.List<Integer> items;
        private int asked;
        BinarySearch(java.util.List<Integer> items) { this.items = items; }
        long indexOf(int value) throws ValueNotFoundException {
          ${start}
          if (!items.contains(value)) throw new ValueNotFoundException();
          return items.indexOf(value);
        }
      }`,
    'src/test/java/BinarySearchTest.java': `import org.junit.jupiter.api.Test;
      import static org.assertj.core.api.Assertions.*;
      class BinarySearchTest {\n${tests}\n}`,
  });

const faultsOf = async (dir) => (await search(dir)).counterexamples;

(await describeTrack('java'))('searching Java', () => {
  test('finds nothing in a right solution that prints', async () => {
    const result = await search(finding('System.out.println("answer 1"); System.err.println("x".repeat(9999));'));
    expect(result).toMatchObject({ status: 'none' });
    expect(result.inputs).toBeGreaterThan(100);
  });

  test('takes a runtime fault for a crash, and offers a test that only that solution fails', async () => {
    const overrun = 'if (value == 3 && items.equals(java.util.List.of(2))) items.get(1);';
    const [found] = await faultsOf(finding(overrun));
    expect(found).toMatchObject({ fault: 'crash', actual: expect.stringMatching(/^IndexOutOfBounds/), expected: null });
    expect((await xrTest(finding(overrun, found.test))).tests).toMatchObject([{ status: 'fail' }]);
    expect((await xrTest(finding('', found.test))).status).toBe('pass');
  });

  test('finds a changed argument and another answer to a second call', async () => {
    const changing = 'if (items.size() == 2 && value == 4) items.set(0, 3);';
    const found = await faultsOf(finding(`${changing} if (items.size() == 5 && asked++ > 0) return 99;`));
    expect(found.map(({ fault }) => fault).sort()).toEqual(['changed-argument', 'second-call']);
  });

  test('finds an endless loop', async () => {
    expect(await faultsOf(finding('while (value == 5) {}'))).toMatchObject([{ fault: 'no-answer' }]);
  });

  test('times a job', async () => {
    const report = await timedReport(finding(''), [[2, 4], 4], 2e6);
    expect(report).toMatch(/^start\nanswer 1\nsample 1 \d+\n(sample \d+ .*\n)+end\n$/);
  });
});
