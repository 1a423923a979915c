import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readStockBuild } from '../../tracks/cpp/cmake-lists.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { CATCH_HEADER, withCatch } from '../support/frameworks.ts';
import { describeTrack, describeWithFile } from '../support/toolchains.ts';
import { exercise, ROOT, statuses, xrTest } from '../support/xr.ts';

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
  const stock = readFileSync(join(ROOT, 'test/fixtures', FIXTURE, 'CMakeLists.txt'), 'utf8');
  const read = (text) => readStockBuild(text, (path) => !path.endsWith('.h'));
  const properties = (text) => `set_target_properties(\${exercise} PROPERTIES ${text})`;

  test('takes the standard and the warnings from the branches that run', () => {
    const branches = `if(\${MSVC}) # a (remark\n${properties('CXX_STANDARD 11')}
      else()\n${properties('CXX_STANDARD 20\n CXX_EXTENSIONS OFF COMPILE_FLAGS "-Wall -Wno-sign-compare"')}\nendif()
      if(EXERCISM_COMMON_CATCH)\n${properties('CXX_STANDARD 14')}\nendif()`;
    const warnings = ['-Wall', '-Wno-sign-compare'];
    expect(read(stock + branches)).toMatchObject({
      standard: '20',
      extensions: false,
      warnings,
      compilesSolution: true,
    });
    const headerOnly = stock.replace('exercise_cpp ${file}.cpp', 'exercise_cpp ""');
    expect(read(headerOnly)).toMatchObject({ extensions: true, compilesSolution: false });
  });

  test.each([
    ['a plugin', stock + properties('COMPILE_FLAGS "-fplugin=./a.so"')],
    ['a flag for the linker', stock + properties('LINK_FLAGS -lm')],
    ['a standard that is no number', stock + properties('CXX_STANDARD @a')],
    ['an if without its end', stock.replace('endif()', '')],
    ['a block comment', `#[[\n${stock}#]]`],
    ['a variable that is never set', stock.replace(/string.*/, '')],
    ['a program without the tests', stock.replace('${file}_test.cpp', '')],
    ['a header that is not there', stock.replace('test/tests-main.cpp', '$& ${file}.h')],
    ['two programs', stock + /add_executable.*/.exec(stock)],
  ])('takes %s for a customised build', (_, text) => expect(read(text)).toBeUndefined());
});
