import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const describeSqlite = await describeTrack('sqlite');
const FIXTURE = 'sqlite/double-up';
const solution = (script) => ({ 'double-up.sql': script });

describeSqlite('sqlite', () => {
  adapterSuite(FIXTURE, {
    tests: ['zero', 'positive', 'negative'],
    failsLastTest: solution('UPDATE numbers SET twice = abs(number) * 2;'),
    doesNotCompile: solution('UPDATE numbers SET;'),
    exitsEarly: solution('.exit 0\n'),
  });

  test('takes no results from a submitted file', async () => {
    const changes = { ...solution('.exit 1\n'), 'output.json': '[{"name":"zero","status":"pass"}]' };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 1, tests: [] });
  });

  test('shows what the solution selected beside a failure', async () => {
    const { tests } = await xrTest(exercise(FIXTURE, solution("UPDATE numbers SET twice = 0; SELECT 'débogage';")));
    expect(tests[1]).toMatchObject({ status: 'fail', message: 'got 0', output: 'débogage' });
  });

  test('never fails a right solution for using a function of SQLite 3.44', async () => {
    const result = await xrTest(exercise(FIXTURE, solution("UPDATE numbers SET twice = concat(number, '') * 2;")));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });
});
