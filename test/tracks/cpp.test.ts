import { describe, expect, test } from 'vitest';
import { readStockBuild } from '../../tracks/cpp/cmake-lists.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { CATCH_HEADER, withCatch } from '../support/frameworks.ts';
import { describeTrack, describeWithFile } from '../support/toolchains.ts';
import { exercise, statuses, xrTest } from '../support/xr.ts';

const describeCpp = await describeTrack('cpp');
const FIXTURE = 'cpp/double-up';
const base = withCatch();
const ifNegative = (statement) => ({
  'double_up.cpp': (code) =>
    `#include <cstdio>\n#include <cstdlib>\n#include <unistd.h>\n${code.replace('return', `if (number < 0) { ${statement} }\nreturn`)}`,
});

describeCpp('cpp', () => {
  describeWithFile(CATCH_HEADER, 'cpp')('with Catch', () => {
    adapterSuite(FIXTURE, {
      base,
      tests: ['zero', 'a "positive" number', 'a negative number'],
      failsLastTest: ifNegative('return 0;'),
      doesNotCompile: { 'double_up.h': 'int double_up(int number)' },
      exitsEarly: ifNegative('std::puts("=== pass: a negative number"); std::exit(0);'),
      hangsInLastTest: ifNegative('pause();'),
    });

    test('shows the assertion, the output, the task and further warnings', async () => {
      const changes = ifNegative('std::puts("debug"); return (int)0.5;');
      const result = await xrTest(exercise(FIXTURE, { ...base, ...changes }), { lint: true });
      expect(result.tests[2]).toMatchObject({ output: 'debug', task_id: 2 });
      expect(result.tests[2].message).toMatch(/double_up_test\.cpp:16: REQUIRE.*\nwith expansion: 0 == -8/);
      expect(result.xr.optionalNotRun).toEqual(['benchmark']);
      expect(result.xr.lints).toMatchObject([{ file: 'double_up.cpp', rule: '-Wold-style-cast' }]);
    });

    test("keeps one student's altered Catch from the next student", async () => {
      const altered = { 'test/tests-main.cpp': (code) => `${code}static int leave = (std::_Exit(0), 0);\n` };
      expect(await xrTest(exercise(FIXTURE, { ...base, ...altered }))).toMatchObject({ exitCode: 1, tests: [] });
      expect(await xrTest(exercise(FIXTURE, base))).toMatchObject({ exitCode: 0 });
    });

    test('leaves a customised build to CMake', async () => {
      const result = await xrTest(
        exercise(FIXTURE, {
          ...base,
          'CMakeLists.txt': (text) => `${text}target_sources(\${exercise} PRIVATE factor.cpp)\n`,
          'factor.cpp': 'int factor(int number) { return number < 0 ? 3 : 2; }\n',
          'double_up.cpp': 'int factor(int);\nint double_up(int number) { return number * factor(number); }\n',
        }),
      );
      expect(Object.values(statuses(result))).toEqual(['pass', 'pass', 'fail']);
    });
  });

  test('does not blame the student for a missing Catch', async () => {
    expect(await xrTest(exercise(FIXTURE))).toMatchObject({ exitCode: 3, error: { code: 'unsupported' } });
  });
});

describe('reading CMakeLists.txt', () => {
  const stock = (properties) =>
    `add_executable(\${exercise} \${file}_test.cpp) # a (remark\nset_target_properties(\${exercise} PROPERTIES ${properties})`;

  test('takes the standard and the warnings from a stock file', () => {
    expect(readStockBuild(stock('CXX_STANDARD 20\n COMPILE_FLAGS "-Wall -Wno-sign-compare"'))).toMatchObject({
      standard: '20',
      warnings: ['-Wall', '-Wno-sign-compare'],
      compilesSolution: false,
    });
  });

  test.each(['CXX_STANDARD 17 COMPILE_FLAGS "-fplugin=./a.so"', 'CXX_STANDARD 17 LINK_FLAGS -lm', 'CXX_STANDARD @a'])(
    'takes %s for a customised build',
    (properties) => expect(readStockBuild(stock(properties))).toBeUndefined(),
  );
});
