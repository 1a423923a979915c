import { chmodSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUNDLED_ADAPTERS } from '../../tracks/index.ts';
import { exitCodeAdapter } from '../../tracks/shared/exit-code/adapter.ts';
import { entry as tcl } from '../../tracks/tcl.ts';
import { exercise, ROOT, tempDir, writeFiles, xrTest } from '../support/xr.ts';

/** Plays an entry's plan against the given exit codes and outputs. */
function play(entry, results, options = {}) {
  const warnings = [];
  const context = {
    track: 'demo',
    files: { solution: [], test: ['test'] },
    copy: { read: () => 'bonus', edit: () => {} },
    runnerArgs: [],
    tool: () => ({ version: '0.17.1' }),
    warn: (message) => warnings.push(message),
    cannotRun: (code, message) => new Error(`${code}: ${message}`),
    ...options,
  };
  const defaults = { tools: [{ name: 'tool', install: 'get it' }], commands: () => [{ args: [] }] };
  const plan = exitCodeAdapter({ ...defaults, ...entry }).test(context);
  const steps = [];
  let next = plan.next();
  while (!next.done) {
    const [exitCode, output, limit] = results[steps.length];
    steps.push(next.value);
    next = plan.next({ ok: exitCode === 0, exitCode, output, limit });
  }
  return { ...next.value, steps, warnings };
}

describe('an exit-code entry', () => {
  const buildAndTest = { commands: () => [{ does: 'build', args: ['build'] }, { args: ['test'] }] };

  test.each([
    [0, '\x1b[32mall\x1b[0m good\r\n', 'pass'],
    [1, 'all good', 'fail'],
    [0, '', 'fail'],
    [0, 'bad\nall good', 'fail'],
  ])('judges exit code %i with the output %j: %s', (exitCode, output, status) => {
    expect(play({ passed: /all good$/m, failed: /bad/ }, [[exitCode, output]]).tests).toMatchObject([{ status }]);
  });

  test('stops at a failed build', () => {
    expect(play(buildAndTest, [[1, 'oops']])).toMatchObject({ tests: [], compileError: 'oops', steps: [{}] });
  });

  test('runs no test where there is no test file', () => {
    expect(play({ commands: () => [] }, []).tests).toEqual([]);
  });

  test("gives the mentor's arguments to the last command", () => {
    const { steps } = play(buildAndTest, Array(2).fill([0, '']), { runnerArgs: ['-v'] });
    expect(steps.map(({ args }) => args)).toEqual([['build'], ['test', '-v']]);
  });

  test('lists optional tests that stay off', () => {
    const { tests } = play({ optional: { marker: /bonus/ } }, [[0, '']]);
    expect(tests.map(({ status }) => status)).toEqual(['pass', 'optional']);
  });

  test('blames the student only once a tool is past its downloads', () => {
    const entry = { pastDownloads: /Compiling/ };
    expect(() => play(entry, [[1, 'no route to host']])).toThrow(/unsupported: .*--no-sandbox/);
    expect(play(entry, [[1, 'Compiling\n1 failed']]).tests).toMatchObject([{ status: 'fail' }]);
    expect(play(entry, [[137, '', 'time']]).tests).toMatchObject([{ status: 'fail' }]);
  });

  test('excuses each thing that the toolchain may lack', () => {
    const tooOld = '---- errorInfo: invalid command name "lpop"';
    expect(() => play({ missing: tcl.missing }, [[1, tooOld]])).toThrow(/toolchain_missing: .*lpop.*Tcl 9/);
  });

  test.each([
    ['0.16', [expect.stringContaining('newer')]],
    ['0.17', []],
  ])('doubts a failure in an unstable language, if the track has another release: %s', (trackVersion, warnings) => {
    const entry = { verified: true, unstable: true, language: { trackVersion, introduced: {} } };
    expect(play(entry, [[1, '']]).warnings).toEqual(warnings);
  });

  test('warns of a failure only if it is unverified', () => {
    expect(play({}, [[1, '']]).warnings).toEqual([expect.stringContaining('unverified')]);
    expect(play({ verified: true }, [[1, '']]).warnings).toEqual([]);
  });
});

describe('the tracks', () => {
  const entryOf = async (track) => (await BUNDLED_ADAPTERS[track]()).entry;

  test('each have a file or folder of their name', () => {
    const names = readdirSync(join(ROOT, 'tracks')).map((name) => name.replace(/\.ts$/, ''));
    expect([...Object.keys(BUNDLED_ADAPTERS), 'index', 'shared'].sort()).toEqual(names.sort());
  });

  test.each([
    ['8th', 'a\nSKIP-REST-OF-TESTS\nb', 'a\n\nb'],
    ['arm64-assembly', '  TEST_IGNORE();\n', '  \n'],
    ['arturo', 'it.skip "a" [', 'it "a" ['],
    ['ballerina', '{\n  enable: false\n}', '{\n  enable: true\n}'],
    ['cairo', '#[test]\n#[ignore]\nfn', '#[test]\n\nfn'],
    ['coffeescript', "  xit 'exit it', ->", "  it 'exit it', ->"],
    ['crystal', 'pending "a" do\npending "b", tags: "optional" do', 'it "a" do\npending "b", tags: "optional" do'],
    ['d', 'const int allTestsEnabled = 0;', 'const int allTestsEnabled = true;'],
    ['elm', 'exposing (skip)\n, skip <|', 'exposing (skip)\n, identity <|'],
    ['factor', 'a\nSTOP-HERE\nb', 'a\n\nb'],
    ['j', 'a_01_ignore=: 1 NB. off', 'a_01_ignore=: 0 NB. off'],
    ['moonscript', "  pending 'is pending', ->", "  it 'is pending', ->"],
    ['prolog', 'condition(pending) condition(bonus)', 'condition(true) condition(bonus)'],
    ['red', ' test-init/limit %a.red 1', ' test-init %a.red'],
    ['wren', '|do, skip|\nskip.test("a")', '|do, skip|\ndo.test("a")'],
  ])('switches on the skipped tests of %s', async (track, skipped, active) => {
    expect((await entryOf(track)).activate(skipped)).toBe(active);
  });

  test.each([
    ['crystal', '  pending "b", tags: "optional" do', '  it "b", tags: "optional" do'],
    ['nim', 'const runBonusTest = false', 'const runBonusTest = true'],
    ['powershell', 'It "a" -Skip {', 'It "a" {'],
    ['tcl', '# to enable the bonus test\nif {false} {', '# to enable the bonus test\nif {true} {'],
    ['yamlscript', '- name: a\n  SKIP: true # slow\n', '- name: a\n\n'],
  ])('finds and switches on the optional tests of %s', async (track, off, on) => {
    const { marker, enable } = (await entryOf(track)).optional;
    expect(off).toMatch(marker);
    expect(enable(off)).toBe(on);
  });

  const onTrack = (track) => exercise('lua/twice', { '.exercism/metadata.json': (text) => text.replace('lua', track) });

  test('points at HELP.md for a track that runs in an IDE', async () => {
    const result = await xrTest(onTrack('delphi'));
    expect(result).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('HELP.md') } });
  });

  test.skipIf(process.platform === 'win32')('does not take another program of the same name for the tool', async () => {
    const bin = writeFiles(tempDir(), { factor: '#!/bin/sh\necho "prime factors 9.1"\n' });
    chmodSync(join(bin, 'factor'), 0o755);
    const result = await xrTest(onTrack('factor'), { env: { PATH: bin + delimiter + process.env.PATH } });
    expect(result).toMatchObject({ exitCode: 3, error: { code: 'toolchain_missing' } });
  });
});
