import { expect, test } from 'vitest';
import { findAdapter } from '../../../src/run/registry/registry.ts';
import { CATCH_HEADER, withCatch, withUnity } from '../../support/frameworks.ts';
import { describeTrack, describeWithFile } from '../../support/toolchains.ts';
import { exercise, mentor, writeFiles } from '../../support/xr.ts';

const [describeC, describeCpp, describeRuby] = await Promise.all(['c', 'cpp', 'ruby'].map(describeTrack));

async function bench(track, changes, customFiles = {}) {
  const { xr, data } = mentor();
  writeFiles(data, customFiles);
  const { stdout } = await xr(['bench', exercise(`${track}/double-up`, changes), '--json', '--time', '1']);
  return JSON.parse(stdout);
}

const names = (list) => list.map(({ name }) => name).sort();

/** `changes` make the solution print, the second test sleep, and the last one fail when it is repeated. */
function benchSuite(track, { base, solution, changes, tests: [plain, sleeping, stateful] }) {
  test('times the tests that can be repeated, and says why not the others', async () => {
    const result = await bench(track, { ...base, ...changes });
    expect(result).toMatchObject({ source: 'tests', cases: [{ name: plain }], prints: [result.solution.label] });
    expect(result.leftOut).toContainEqual({ name: sleeping, reason: 'it sleeps' });
    expect(names(result.leftOut)).toEqual([sleeping, stateful].sort());
  });

  test('runs its template as a custom file, with growth', async () => {
    const { extension, template } = (await (await findAdapter(track)).bench()).default;
    const custom = { [`benches/${track}/double-up.${extension}`]: template('double-up', { solution: [solution] }) };
    const result = await bench(track, base, custom);
    expect(result).toMatchObject({ source: 'custom', prints: [] });
    expect(names(result.cases)).toContain('short_input');
    expect(names(result.growth)).toEqual(['growing_input']);
  });
}

const onlyOnce = (code) =>
  `#include <stdio.h>\n${code.replace('return', 'static int calls;\nputs("hello");\nif (number < 0 && calls++) return 0;\nreturn')}`;
const withSleep = (assertion) => (code) => `#include <unistd.h>\n${code.replace(assertion, 'sleep(0); $&')}`;

describeC('c', () => {
  benchSuite('c', {
    base: withUnity('test-framework'),
    solution: 'double_up.h',
    changes: { 'double_up.c': onlyOnce, 'test_double_up.c': withSleep('TEST_ASSERT_EQUAL_INT(42') },
    tests: ['test_zero', 'test_positive', 'test_negative'],
  });
});

describeCpp('cpp', () => {
  describeWithFile(CATCH_HEADER, 'cpp')('with Catch', () => {
    const withoutBenchmark = (code) => code.replace(/BENCHMARK\(.*/, '');
    benchSuite('cpp', {
      base: withCatch(),
      solution: 'double_up.h',
      changes: {
        'double_up.cpp': onlyOnce,
        'double_up_test.cpp': (code) => withSleep('REQUIRE(double_up(21)')(withoutBenchmark(code)),
      },
      tests: ['zero', 'a "positive" number', 'a negative number'],
    });

    test("prefers the exercise's own benchmark", async () => {
      expect(await bench('cpp', withCatch())).toMatchObject({ source: 'exercise', cases: [{ name: 'benchmark' }] });
    });
  });
});

describeRuby('ruby', () => {
  benchSuite('ruby', {
    solution: 'double_up.rb',
    changes: {
      'double_up.rb': (code) =>
        code.replace('number * 2', 'puts; number < 0 && (@calls = @calls.to_i + 1) > 1 ? 0 : $&'),
      'double_up_test.rb': (code) => code.replace('assert_equal 42', 'sleep 0\n    $&'),
    },
    tests: ['test_zero', 'test_positive', 'test_negative'],
  });
});
