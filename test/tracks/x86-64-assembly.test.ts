import { describe, expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { withUnity } from '../support/frameworks.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const isLinuxOnX64 = process.platform === 'linux' && process.arch === 'x64';
const describeAssembly = isLinuxOnX64 ? await describeTrack('x86-64-assembly') : describe.skip;
const FIXTURE = 'x86-64-assembly/double-up';
const base = withUnity('vendor');
const ifNegative = (instructions) => ({
  'double_up.asm': (code) => code.replace('lea', `test edi, edi\njns .usual\n${instructions}\n.usual:\nlea`),
});

describeAssembly('x86-64-assembly', () => {
  adapterSuite(FIXTURE, {
    base,
    tests: ['test_zero', 'test_positive', 'test_negative'],
    failsLastTest: ifNegative('xor edi, edi'),
    doesNotCompile: ifNegative('mov eax,'),
    exitsEarly: ifNegative('mov eax, 60\nxor edi, edi\nsyscall'),
  });

  test('groups tests by task', async () => {
    expect((await xrTest(exercise(FIXTURE, base))).tests.map((test) => test.task_id)).toEqual([1, 1, 2]);
  });

  test('links a solution from before stubs had a stack note', async () => {
    const old = {
      'double_up.asm': (code) => code.replace(/section \.note.*/, ''),
      Makefile: (text) => text.replace('$(CC)', '$(CC) -Wl,--fatal-warnings'),
    };
    const result = await xrTest(exercise(FIXTURE, { ...base, ...old }));
    expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('GNU-stack')] } });
  });

  test('blames the compiler when the tests themselves do not compile', async () => {
    const changes = { 'double_up_test.c': (code) => `${code}\nkeyword_of_the_future int answer = 42;\n` };
    const result = await xrTest(exercise(FIXTURE, { ...base, ...changes }));
    expect(result).toMatchObject({ exitCode: 3, error: { code: 'toolchain_too_old' } });
  });
});
