import { expect, test } from 'vitest';
import { bareExercise } from '../../support/bare-exercise.ts';
import { checkedSite, RIGHT, WRONG } from '../../support/checked-site.ts';
import { CATCH_HEADER, withCatch } from '../../support/frameworks.ts';
import { describeTrack, describeWith, describeWithFile } from '../../support/toolchains.ts';
import { exercise, mentor } from '../../support/xr.ts';

// From real runs to the draft. causes.test.ts has the wording of each cause.

const draftOn = async (dir) => (await mentor().xr(['review', dir])).stdout;

describeWith('git')('a draft for a download', () => {
  test.each([
    [{ '.exercism/twice.sh': RIGHT }, 'Your work seems to be in `.exercism/twice.sh`'],
    [{ 'twice.class': 'compiled' }, 'put your source code in `twice.sh`'],
    [{ 'twice.sh': WRONG, 'twice.checks': 'two 2 4\n' }, 'Only the original tests count'],
  ])('with %j says so', async (files, words) => {
    const { verdictOn, xr, env, dir } = await checkedSite();
    await verdictOn(files);
    expect((await xr(['review', dir], { env })).stdout).toContain(words);
  });
});

(await describeTrack('python'))('a draft on Python', () => {
  test('says that the site has no packages', async () => {
    const dir = exercise('python/digit-sum', { 'digit_sum.py': 'import numpy\n' });
    expect(await draftOn(dir)).toContain('standard library only');
  });

  test('a slow run is shown with its slowest test', async () => {
    const dir = bareExercise('python', 'probe', {
      'probe.py': '',
      'probe_test.py': 'import time, unittest\nclass T(unittest.TestCase):\n    def test_slow(self): time.sleep(14)\n',
    });
    const { xr } = mentor();
    const { exitCode, stdout, stderr } = await xr(['test', dir]);
    expect({ exitCode, stdout }).toEqual({
      exitCode: 0,
      stdout: expect.stringMatching(/Slowest:\s+T.test_slow \(1\d s\)/),
    });
    expect(stderr).toMatch(/\d+ s here; the site stops at 20 s/);
    expect((await xr(['review', dir])).stdout).toContain('the site stops at 20 s');
  });
});

(await describeTrack('rust'))('a draft on Rust', () => {
  test("says that the failing test is the student's own", async () => {
    const dir = exercise('rust/digit-sum', { 'src/lib.rs': (text) => `${text}#[test]\nfn a() { assert!(false); }\n` });
    expect(await draftOn(dir)).toContain('one of your own, from `src/lib.rs`');
  });
});

(await describeTrack('javascript'))('a draft on JavaScript', () => {
  test.each([
    ['a missing export', (text) => text.replaceAll('export ', ''), '### Export what the tests import'],
    ['a syntax error', (text) => `let a;\nlet a;\n${text}`, /```text\nSyntaxError[\s\S]*### Declare a name only once/],
  ])('explains %s', async (_, change, words) => {
    expect(await draftOn(exercise('javascript/word-tally', { 'word-tally.js': change }))).toMatch(words);
  });
});

(await describeTrack('cpp'))('a draft on C++', () => {
  describeWithFile(CATCH_HEADER, 'cpp')('with Catch', () => {
    test.each([
      ['#define EXERCISM_RUN_ALL_TESTS', 'delete the line `#define EXERCISM_RUN_ALL_TESTS`'],
      ['int helper(int number) { return number; }', '### Put the definitions in the .cpp file'],
    ])('explains a header with %s', async (line, words) => {
      const header = { 'double_up.h': (text) => `#pragma once\n${line}\n${text}` };
      expect(await draftOn(exercise('cpp/double-up', { ...withCatch(), ...header }))).toContain(words);
    });
  });
});
