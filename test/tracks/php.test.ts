import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { locate } from '../../src/base/programs/locate.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, tempDir, writeFiles, xrTest } from '../support/xr.ts';

const describePhp = await describeTrack('php');
const FIXTURE = 'php/double-up';
const ifNegative = (statements) => ({
  'DoubleUp.php': (code) => code.replace('return', () => `if ($number < 0) { ${statements} } return`),
});

describePhp('php', () => {
  adapterSuite(FIXTURE, {
    tests: ['testPairs with data set #0', 'testPairs with data set #1', "it's negative"],
    failsLastTest: ifNegative('return 0;'),
    doesNotCompile: { 'DoubleUp.php': '<?php function doubleUp(' },
    exitsEarly: ifNegative('exit(0);'),
    hangsInLastTest: ifNegative('sleep(1000);'),
  });

  test('shows a failure with its task and output, whatever configuration was submitted', async () => {
    const changes = { ...ifNegative('echo "débogage"; return 0;'), 'phpunit.xml': '<phpunit bootstrap="absent.php"/>' };
    const { tests } = await xrTest(exercise(FIXTURE, changes));
    const message = expect.stringMatching(/^Failed asserting that 0 is identical to -8/);
    expect(tests[2]).toMatchObject({ status: 'fail', message, output: 'débogage', task_id: 2 });
  });

  test('runs an optional test only on request', async () => {
    const dir = exercise(FIXTURE);
    expect(await xrTest(dir)).toMatchObject({ exitCode: 0, xr: { optionalNotRun: ['testExtra'] } });
    const optional = [{ name: 'testExtra', status: 'fail' }];
    expect(await xrTest(dir, { args: ['--optional'] })).toMatchObject({ exitCode: 0, xr: { optional } });
  });

  test("does not fail a solution for one of PHP's warnings", async () => {
    expect(await xrTest(exercise(FIXTURE, ifNegative('$number += $undefined;')))).toMatchObject({ exitCode: 0 });
  });

  test('never fails a right solution for using a function of PHP 8.4', async () => {
    const result = await xrTest(exercise(FIXTURE, ifNegative('array_any([], "is_int");')));
    expect(result.error?.code ?? result.status).toMatch(/^(toolchain_too_old|pass)$/);
  });

  describe.skipIf(locate('phpunit') !== '/usr/bin/phpunit')("the system's PHPUnit", () => {
    const withPhp = (script) => {
      const root = writeFiles(tempDir(), { 'bin/php': `#!/bin/sh\n${script}\n` });
      chmodSync(join(root, 'bin/php'), 0o755);
      return { env: { PATH: join(root, 'bin') + delimiter + process.env.PATH } };
    };

    test('runs on the PHP that the mentor has chosen', async () => {
      const dir = exercise(FIXTURE, ifNegative('if (!getenv("CHOSEN")) return 0;'));
      expect(await xrTest(dir, withPhp('CHOSEN=1 exec /usr/bin/php "$@"'))).toMatchObject({ exitCode: 0 });
    });

    test('does not blame the student for a PHP without the extensions that it needs', async () => {
      const result = await xrTest(exercise(FIXTURE), withPhp('exec /usr/bin/php -n "$@"'));
      expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('PHPUnit requires') } });
    });
  });

  describeWith('phpcs')('phpcs', () => {
    test('reports findings', async () => {
      const changes = { 'DoubleUp.php': (code) => code.replace('r * 2', 'r *2') };
      const { xr } = await xrTest(exercise(FIXTURE, changes), { lint: true });
      expect(xr.lints).toMatchObject([{ tool: 'phpcs', file: 'DoubleUp.php', line: 5 }]);
    });
  });
});
