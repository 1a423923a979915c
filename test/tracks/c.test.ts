import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { withUnity } from '../support/frameworks.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const describeC = await describeTrack('c');
const FIXTURE = 'c/double-up';
const base = withUnity('test-framework');
const ifNegative = (statement) => ({
  'double_up.c': (code) => code.replace('return', `if (number < 0) { ${statement} }\n   return`),
});
const run = (changes, options) => xrTest(exercise(FIXTURE, { ...base, ...changes }), options);

describeC('c', () => {
  adapterSuite(FIXTURE, {
    base,
    tests: ['test_zero', 'test_positive', 'test_negative'],
    failsLastTest: ifNegative('puts("test_double_up.c:1:test_negative:PASS"); return 0;'),
    doesNotCompile: { 'double_up.h': 'int double_up(int number)' },
    exitsEarly: ifNegative('exit(0);'),
    hangsInLastTest: ifNegative('pause();'),
  });

  test('names the test that crashes, and keeps what it printed', async () => {
    const { tests } = await run(ifNegative('printf("before"); *(volatile int *)0 = 1;'));
    expect(tests[2]).toMatchObject({ status: 'error', output: 'before', message: expect.stringContaining('SIGSEGV') });
  });

  test('never takes a program that came with the solution for its build', async () => {
    const { tests } = await run({ ...ifNegative('return 0;'), 'tests.out': 'stale' });
    expect(tests[2].message).toMatch(/test_double_up\.c:19: Expected -8 Was 0$/);
  });

  test('finds nothing to remark on in a right solution', async () => {
    expect((await run({}, { lint: true })).xr).toMatchObject({ lints: [], warnings: [] });
  });

  test('reports a test that passes only while unset memory holds zeros', async () => {
    const result = await run(
      ifNegative(
        'volatile unsigned char unset[4096], *volatile at = unset; if (at[7] == 0xfe || at[7] == 0xaa) return 0;',
      ),
      { lint: true },
    );
    expect(result.exitCode).toBe(0);
    expect(result.xr.lints).toMatchObject([
      { rule: 'uninitialised', message: expect.stringContaining('test_negative') },
    ]);
  });

  test.each([
    ['leak', 'char *volatile lost = malloc(8); lost[0] = 1; lost = 0;'],
    ['heap-buffer-overflow', 'char *volatile bytes = malloc(4); bytes[4] = 1; free(bytes);'],
    [
      'stack-buffer-overflow',
      'char had[32]; char *volatile at = had; if (__builtin_strchr(at, 1) == at + 99) return 0;',
    ],
  ])('reports a %s at its line, and the tests still pass', async (rule, statement) => {
    const result = await run(ifNegative(statement), { lint: true });
    expect(result.exitCode).toBe(0);
    expect(result.xr.lints).toMatchObject([{ tool: 'memcheck', file: 'double_up.c', line: 8, rule }]);
  });
});
