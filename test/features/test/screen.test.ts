import { expect, test } from 'vitest';
import { fault, status } from '../../support/api.ts';
import { bareExercise, pythonRunning } from '../../support/bare-exercise.ts';
import { filesIn, site, UUID } from '../../support/site.ts';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, writeFiles } from '../../support/xr.ts';

const ENDLESS = 'while True: time.sleep(1)';

function withEightTests(body) {
  const tests = [...'abcdefgh'].map(
    (name, n) => `    def test_${name}(self):\n        self.assertEqual(twice(${n + 1}), ${2 * n + 2})\n`,
  );
  return bareExercise('python', 'twice', {
    'twice.py': `def twice(n):\n    ${body}\n`,
    'twice_test.py': `import unittest\nfrom twice import twice\nclass TwiceTest(unittest.TestCase):\n${tests.join('')}`,
  });
}

(await describeTrack('python'))('xr test', () => {
  describeInTerminal('on a screen of 80 by 24', () => {
    test.each([
      ['one cause', 'return {}[n]', 'KeyError', 1],
      ['eight causes', 'return -n', 'AssertionError', 3],
    ])('eight failures with %s fit, each named once, and the verdict is last', async (_, body, error, times) => {
      const dir = withEightTests(body);
      const terminal = await xrInTerminal(mentor(), ['test', dir, '--no-lint']);
      expect(await terminal.exited()).toBe(1);
      const screen = await terminal.screen();
      expect(screen.match(/test_[a-h]\b/g)).toEqual([...'abcdefgh'].map((name) => `test_${name}`));
      expect(screen.split('\n').filter((line) => line.includes(`${error}: `))).toHaveLength(times);
      expect(screen).not.toContain(dir);
      expect(screen).toMatch(/\nFAIL python\/twice: 0 of 8 tests passed$/);
    });

    test('an endless loop shows progress, also while the documents wait for the rate limit', async () => {
      const user = await site(fault(/README/, status(429, '', { 'Retry-After': 60 })));
      const files = { ...filesIn(pythonRunning(ENDLESS)), 'README.md': '' };
      user.server.publish({ id: UUID, track: 'python', exercise: 'probe', handle: 'student', files });
      const terminal = await xrInTerminal(user, [UUID]);
      await terminal.waitFor('rate limit');
      await terminal.waitFor(/tests.* [2-9] s.*$/i);
      await terminal.press('C-c');
      expect(await terminal.exited()).toBe(130);
    });

    test('with --watch, a save cancels the running tests', async () => {
      const dir = pythonRunning(ENDLESS);
      const terminal = await xrInTerminal(mentor(), ['test', dir, '--watch', '--no-lint', '--timeout', '600']);
      await terminal.waitFor(/tests.* \d s.*$/i);
      writeFiles(dir, { 'probe.py': 'def run(): pass\n' });
      await terminal.waitFor(/Watching[\s\S]*\nPASS python\/probe: 1 of 1 test passed$/);
      expect(await terminal.transcript()).not.toMatch(/FAIL|Error/);
    });
  });
});
