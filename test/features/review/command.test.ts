import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import rust from '@ast-grep/lang-rust';
import { expect, test } from 'vitest';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, tempDir, writeFiles } from '../../support/xr.ts';
import { mentorWithNotes, scriptedEditor } from '../notes/support.ts';
import { remark, solutionWith } from './support.ts';

const NOTES = { 'lua/tea.md': remark('Boil', 'when: boil()') + remark('Warm the pot'), 'lua/cups.md': remark('Rinse') };

(await describeTrack('python'))('suggestions', () => {
  test('only a fix with which the tests pass is shown, and the solution stays as it is', async () => {
    const code = 'def digit_sum(number):\n    digits = list(str(number))\n    return sum(map(int, digits)) + 0\n';
    const note =
      remark('Good', 'when: list(str($A))', 'fix: str($A)', 'weight: 5') +
      remark('Bad', 'when: $A + 0', 'fix: $A + 1', 'weight: 5');
    const dir = exercise('python/digit-sum', { 'digit_sum.py': code });
    const { stdout, stderr } = await mentorWithNotes({ 'python/digit-sum.md': note }).xr(['review', dir, '--json']);
    const { markdown, remarks } = JSON.parse(stdout);
    const place = { note: 'python/digit-sum', file: 'digit_sum.py' };
    expect(remarks.slice(0, 2)).toMatchObject([
      { title: 'Good', ...place, line: 2, suggestion: 'digits = str(number)' },
      { title: 'Bad', ...place, line: 3, suggestion: null },
    ]);
    expect(markdown).toMatch(/<details><summary>.*\n\n```python\ndigits = str\(number\)\n```\n\n.*\n\n<\/details>/);
    expect(markdown).not.toContain('+ 1');
    expect(stderr).toContain('The fix for "Bad" breaks a test');
    expect(readFileSync(join(dir, 'digit_sum.py'), 'utf8')).toBe(code);
  });
});

test('an edited draft is offered for a solution like it, also after xr clean', async () => {
  const EDITOR = scriptedEditor(tempDir(), "fs.appendFileSync(file, 'My words')");
  const { xr } = mentorWithNotes(NOTES, {}, { EDITOR });
  await xr(['review', solutionWith('local a = boil()').dir, '--no-test', '--edit']);
  expect((await xr(['clean', '--yes'])).exitCode).toBe(0);
  const { dir } = solutionWith('local b = boil() -- hot', { handle: 'grace' });
  const plain = await xr(['review', '--remark', 'rinse', dir, '--no-test']);
  expect(plain.stdout).toMatch(/### Rinse.*### Boil/s);
  expect(plain.stderr).toMatch(/Not matched in lua\/tea:\n {2}Warm the pot.*ada's solution.*--reuse/s);
  expect((await xr(['review', dir, '--no-test', '--reuse'])).stdout).toMatch(/local b = boil\(\).*My words$/s);
});

test.each([
  ['by name', "'rust'"],
  ['by its parser', JSON.stringify({ ...rust })],
])('an own adapter gives its grammar %s', async (_, grammar) => {
  const { xr, data } = mentorWithNotes({ 'rusty/tea.md': remark('Boil', 'when: boil($A)') });
  const adapter = `export default { tests: 'none', verified: false, tools: [], *test() {}, grammar: ${grammar} };`;
  writeFiles(data, { 'tracks/rusty.js': adapter });
  const { dir } = solutionWith('// boil(0)\nfn f() { boil(1); }', { track: 'rusty', file: 'tea.rs' });
  expect(await xr(['review', dir, '--no-test'])).toMatchObject({
    stdout: expect.stringContaining('Line 2'),
    stderr: '',
  });
});

test('without a way to test, the error names --no-test; without a terminal, --pick names --remark', async () => {
  const { xr } = mentorWithNotes();
  const { dir } = solutionWith('', { track: 'unheard-of' });
  expect(await xr(['review', dir])).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('--no-test') });
  expect(await xr(['review', dir, '--pick'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('--remark'),
  });
});

describeInTerminal('--pick', () => {
  const start = async () => {
    const cups = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((number) => remark(`Cup ${number}`));
    const args = ['review', solutionWith('boil()').dir, '--no-test', '--pick'];
    const terminal = await xrInTerminal(mentorWithNotes({ ...NOTES, 'lua/more.md': cups.join('') }), args);
    await terminal.waitFor(/◉ Boil \(line 1\).*Others.*◯ Warm the pot.*◯ Rinse.*1: boil\(\)\nWrapped text/s);
    return terminal;
  };

  test('the draft makes the points that are ticked', async () => {
    const terminal = await start();
    await terminal.press('Space', 'PageDown', 'Space', 'PageUp', 'Down', 'Space', 'Enter');
    expect(await terminal.exited()).toBe(0);
    expect(await terminal.transcript()).toMatch(/### Warm the pot.*### Cup 6\n/s);
    expect(await terminal.transcript()).not.toContain('Boil');
  });

  test('Ctrl-C ends it without a draft', async () => {
    const terminal = await start();
    await terminal.press('C-c');
    expect(await terminal.exited()).toBe(130);
    expect(await terminal.transcript()).not.toMatch(/Thanks|Error/);
  });
});
