import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const [describeBash, describeAwk, describeJq] = await Promise.all(['bash', 'awk', 'jq'].map(describeTrack));
const TESTS = ['zero', 'a positive number', 'a_negative_number'];
const ifNegative = (command) => ({
  'double_up.sh': (code) => code.replace('echo', () => `if (($1 < 0)); then ${command}; fi\necho`),
});

describeBash('bash', () => {
  adapterSuite('bash/double-up', {
    tests: TESTS.with(1, 'a positive number, as in $21'),
    failsLastTest: ifNegative('echo "ok 4 a_negative_number" >&3; exit'),
    doesNotCompile: { 'double_up.sh': 'if true; then\n' },
    hangsInLastTest: ifNegative('sleep 600'),
  });

  test('runs the hard test only on request, and apart from the verdict', async () => {
    const dir = exercise('bash/double-up', { 'double_up.sh': 'echo "$(($1 > 100 ? 0 : $1 * 2))"' });
    expect(await xrTest(dir)).toMatchObject({ exitCode: 0, xr: { optionalNotRun: ['a huge number'] } });
    const optional = [{ name: 'a huge number', status: 'fail' }];
    expect(await xrTest(dir, { args: ['--optional'] })).toMatchObject({ exitCode: 0, xr: { optional } });
  });

  test('runs the old layout, with its bare skips', async () => {
    const dir = exercise('bash/double-up', {
      '.exercism/config.json': null,
      'double_up.bats': null,
      'double_up_test.sh': '@test "one" {\n  skip\n  [[ $(bash double_up.sh 1) == 2 ]]\n}\n',
    });
    expect(await xrTest(dir)).toMatchObject({ exitCode: 0, tests: [{ name: 'one' }] });
  });

  test('does not pass a sourced solution that skips its test', async () => {
    const dir = exercise('bash/double-up', {
      'double_up.bats': '@test "one" {\n  source double_up.sh\n  false\n}\n',
      'double_up.sh': 'skip\n',
    });
    expect(await xrTest(dir)).toMatchObject({ exitCode: 1, xr: { notRun: ['one'] } });
  });

  describeWith('shellcheck')('shellcheck', () => {
    test('reports findings at their line', async () => {
      const { xr } = await xrTest(exercise('bash/double-up', ifNegative('true $1')), { lint: true });
      expect(xr.lints).toMatchObject([{ file: 'double_up.sh', line: 3, rule: 'SC2086' }]);
    });
  });
});

describeAwk('awk', () => {
  adapterSuite('awk/double-up', {
    tests: TESTS,
    failsLastTest: { 'double-up.awk': '{ print ($1 < 0 ? 0 : $1 * 2) }' },
    doesNotCompile: { 'double-up.awk': '{ print $1 * }' },
  });

  test("groups tests by task, and reports gawk's warnings", async () => {
    const changes = { 'double-up.awk': '{ found = /a/; print $1 * 2 }\n' };
    const result = await xrTest(exercise('awk/double-up', changes), { lint: true });
    expect(result.tests.map((test) => test.task_id)).toEqual([1, 1, 2]);
    expect(result.xr.lints).toMatchObject([{ tool: 'gawk', file: 'double-up.awk', line: 1 }]);
  });
});

describeJq('jq', () => {
  adapterSuite('jq/double-up', {
    tests: TESTS,
    failsLastTest: { 'double-up.jq': '[. * 2, 0] | max' },
    doesNotCompile: { 'double-up.jq': '. * * 2' },
  });

  test('never fails a right solution for using a function of jq 1.8', async () => {
    const result = await xrTest(exercise('jq/double-up', { 'double-up.jq': 'add(., .)' }));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });
});
