import { expect, test } from 'vitest';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const describeFuthark = await describeTrack('futhark');
const run = (change) => xrTest(exercise('futhark/twice', { 'twice.fut': change }));

describeFuthark('futhark', () => {
  test('passes a right solution', async () => {
    expect(await run((source) => source)).toMatchObject({ exitCode: 0, status: 'pass' });
  });

  test('fails a solution that is wrong only in the last test', async () => {
    const result = await run((source) => source.replace('*', '+'));
    expect(result).toMatchObject({ exitCode: 1, status: 'fail' });
    expect(result.tests[0].message).toMatch(/^Entry point.*expected 10, got 7$/s);
  });

  test('reports a solution that does not compile', async () => {
    expect(await run('def twice = absent')).toMatchObject({ exitCode: 1, xr: { fault: 'compile' } });
  });

  test('does not blame the student for a package that the site has', async () => {
    const result = await run((source) => `import "lib/github.com/diku-dk/sorts/merge_sort"\n${source}`);
    expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('futhark pkg sync') } });
  });
});
