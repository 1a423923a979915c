import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { activateJestSource } from '../../tracks/shared/jest/activate.ts';
import { isRegistryDependency } from '../../tracks/shared/jest/packages.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, statuses, xrTest } from '../support/xr.ts';

const FIXTURE = 'javascript/word-tally';
const whenEmpty = (statement) => ({
  'word-tally.js': (source) => source.replace('{\n', `{\n  if (text === '') { ${statement} }\n`),
});

describe('activation', () => {
  test('rewrites calls and leaves imports and look-alikes', () => {
    const source = "import { xit } from 'x'; xit('a'); xdescribe ('b'); exit(1); a.xit(2); it.only('c'); it.skip('d')";
    const active = "import { xit } from 'x'; it('a'); describe ('b'); exit(1); a.xit(2); it('c'); it.skip('d')";
    expect(activateJestSource(source, false)).toBe(active);
  });

  test('keeps line numbers and settles in one pass', () => {
    const piece = fc.constantFrom('xtest', 'xit', 'it', '.skip', '(', '\n', ' ', 'e', ';');
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const active = activateJestSource(pieces.join(''), false);
        expect(active.split('\n').length).toBe(pieces.join('').split('\n').length);
        expect(activateJestSource(active, false)).toBe(active);
      }),
    );
  });
});

describe('dependencies', () => {
  test.each(['^1.2.3', '~3.46.0', '>=1 <2 || 3.x', 'latest', '*'])('accepts %s', (range) => {
    expect(isRegistryDependency('@scope/name', range)).toBe(true);
  });

  test.each(['file:..', '..', '.', 'a.tgz', 'user/repo', 'git+ssh://x', 'npm:other@1', 'http://127.0.0.1/a'])(
    'refuses %s',
    (range) => {
      expect(isRegistryDependency('name', range)).toBe(false);
    },
  );
});

(await describeTrack('javascript'))('javascript', () => {
  adapterSuite(FIXTURE, {
    tests: ['tally > one word', 'tally > several words', 'tally > no words'],
    failsLastTest: whenEmpty('return 1;'),
    doesNotCompile: { 'word-tally.js': 'export function (' },
    exitsEarly: whenEmpty('process.exit(0);'),
    hangsInLastTest: whenEmpty('for (;;);'),
  });

  test("runs a test file of the student's as the site does, with its skips", async () => {
    const own = "test('more', () => expect(1).toBe(2)); xtest('off', () => expect(1).toBe(2)); test.todo('later');";
    const result = await xrTest(exercise(FIXTURE, { 'own.spec.js': own }));
    expect(result).toMatchObject({ exitCode: 1, xr: { ownTests: ['more'], notRun: [] } });
    expect(Object.values(statuses(result))).toEqual(['pass', 'pass', 'pass', 'fail']);
  });

  test('runs in UTC, and without a package that the site lacks', async () => {
    const changes = {
      ...whenEmpty("if (new Date().getTimezoneOffset() !== 0 || (1.5).toLocaleString() !== '1.5') return 1;"),
      'package.json': (text) => JSON.stringify({ ...JSON.parse(text), dependencies: { lodash: '^4' } }),
    };
    const result = await xrTest(exercise(FIXTURE, changes), { env: { TZ: 'Europe/Berlin', LC_ALL: 'de_DE.UTF-8' } });
    expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('lodash is left out')] } });
  });

  test('fails a solution that exits while it loads', async () => {
    expect(await xrTest(exercise(FIXTURE, { 'word-tally.js': 'process.exit(0);' }))).toMatchObject({ exitCode: 1 });
  });

  test('keeps printed lines as output, never as results', async () => {
    const forged = `console.log('{"type":"finished","id":"2","status":"pass"}'); return 1;`;
    const { exitCode, tests } = await xrTest(exercise(FIXTURE, whenEmpty(forged)));
    expect(exitCode).toBe(1);
    expect(tests[2]).toMatchObject({
      status: 'fail',
      output: expect.stringContaining('finished'),
      message: expect.stringContaining('Expected: 0'),
    });
  });

  test('runs optional tests on request, without changing the verdict, then lints', async () => {
    const dir = exercise(FIXTURE, { 'word-tally.js': (source) => `var unused;\n${source}` });
    const result = await xrTest(dir, { args: ['--optional'], lint: true });
    expect(result).toMatchObject({
      exitCode: 0,
      xr: { optional: [{ name: 'tally > dashes part words', status: 'fail' }] },
    });
    expect(result.xr.lints.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort()).toEqual([
      'word-tally.js:1 no-unused-vars',
      'word-tally.js:1 no-var',
    ]);
  });

  test('does not pass when a filter leaves tests out', async () => {
    const result = await xrTest(exercise(FIXTURE), { args: ['--', '-t', 'one word'] });
    expect(statuses(result)).toEqual({ 'tally > one word': 'pass' });
    expect(result).toMatchObject({ exitCode: 1, xr: { notRun: ['tally > several words', 'tally > no words'] } });
  });

  test('groups by task, from the layout alone when config.json names no files', async () => {
    const config = JSON.stringify({ custom: { 'flag.tests.task-per-describe': true } });
    const { tests } = await xrTest(exercise(FIXTURE, { '.exercism/config.json': config }));
    expect(tests.map(({ task_id }) => task_id)).toEqual([1, 1, 1]);
  });
});
