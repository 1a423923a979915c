import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const describeElixir = await describeTrack('elixir');
const FIXTURE = 'elixir/double-up';
const ifNegative = (expression) => ({
  'lib/double_up.ex': (code) => code.replace('number * 2', `if number < 0, do: (${expression}), else: number * 2`),
});

describeElixir('elixir', () => {
  adapterSuite(FIXTURE, {
    tests: ['zero', 'signed positive', 'signed negative'],
    failsLastTest: ifNegative('IO.puts("=== pass: signed negative"); 0'),
    doesNotCompile: { 'lib/double_up.ex': 'defmodule DoubleUp do\n' },
    exitsEarly: ifNegative('System.halt(0)'),
    hangsInLastTest: ifNegative('Process.sleep(:infinity)'),
  });

  test("shows a failure with its task, output and test, and the compiler's warnings", async () => {
    const { tests, xr } = await xrTest(exercise(FIXTURE, ifNegative('unused = IO.puts("débogage"); 0')), {
      lint: true,
    });
    expect(tests[2]).toMatchObject({
      message: expect.stringMatching(/left: +0\nright: -8/),
      output: 'débogage',
      task_id: 2,
      test_code: 'test "negative" do\n  assert DoubleUp.of(-4) == -8\nend',
    });
    expect(xr.lints).toMatchObject([{ file: 'lib/double_up.ex', line: 3, message: expect.stringContaining('unused') }]);
    expect(xr.optionalNotRun).toEqual(['extra']);
  });

  test('shows a compile error before any warning', async () => {
    const unused = Array.from({ length: 12 }, (_, index) => `def f${index}(unused), do: 1`).join('\n');
    const source = `defmodule DoubleUp do\n${unused}\ndef of(number), do: absent(number)\nend\n`;
    const { message } = await xrTest(exercise(FIXTURE, { 'lib/double_up.ex': source }));
    expect(message.split('\n', 2).join()).toContain('absent/1');
    expect(message).not.toContain('is unused');
  });

  test("consolidates the solution's protocols, as Mix does", async () => {
    const changes = {
      ...ifNegative('if Protocol.consolidated?(Sized), do: number * 2'),
      'lib/sized.ex': 'defprotocol Sized do\n  def size(item)\nend\n',
    };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 0 });
  });

  test('runs a slow test on request, and it does not decide the verdict', async () => {
    const optional = [{ name: 'extra', status: 'fail' }];
    expect(await xrTest(exercise(FIXTURE), { args: ['--optional'] })).toMatchObject({ exitCode: 0, xr: { optional } });
  });

  test('never fails a right solution for using a function of Elixir 1.18', async () => {
    const result = await xrTest(exercise(FIXTURE, ifNegative('Enum.sum_by([number, number], & &1)')));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });
});
