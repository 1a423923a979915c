import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, tempDir, writeFiles } from '../../support/xr.ts';
import { mentorWithNotes } from './support.ts';

const NOTE = `# Digit sum

For the mentor.

## Use the closed form
<!-- when: sum(range($$$)) -->

There is a [formula] for this,
so no loop is needed.

## Name the form

Names help.

[formula]: https://example.org/formula
`;
const SHOWN = NOTE.replace(/<!--.*\n/, '').trimEnd();

describe('xr note', () => {
  test.each(['note', 'notes', 'n'])('xr %s prints the Markdown without its comments', async (command) => {
    const { xr } = mentorWithNotes({ 'python/digit-sum.md': NOTE });
    expect(await xr([command, 'python/digit-sum'])).toMatchObject({ exitCode: 0, stdout: SHOWN, stderr: '' });
  });

  test('inside an exercise, the topic and the track can be left out', async () => {
    const own = {
      'python/digit-sum.md': 'Exercise',
      'python/tea.md': 'Python',
      'go/tea.md': 'Go',
      'general/hi.md': 'Hi',
    };
    const { xr } = mentorWithNotes(own);
    const cwd = exercise('python/digit-sum');
    expect((await xr(['note'], { cwd })).stdout).toBe('Exercise');
    expect((await xr(['note', 'tea', '--raw'], { cwd })).stdout).toBe('Python');
    expect((await xr(['note', 'hi'], { cwd })).stdout).toBe('Hi');
    expect(await xr(['note', 'tea'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('go/tea, python/tea'),
    });
  });

  test("the mentor's note hides the bundled one, and the community's follows with its credit", async () => {
    const { xr } = mentorWithNotes({ 'rust/luhn.md': 'Mine' }, { 'rust/luhn.md': 'Theirs' });
    const { stdout } = await xr(['note', 'rust/luhn']);
    expect(stdout).toMatch(/^Mine\n\n---\n\nFrom the community.*website-copy.*CC BY-SA 4\.0.*\n\nTheirs$/s);
    expect((await xr(['note', 'list', 'rust'])).stdout).toMatch(/^rust\/luhn +own, community$/m);
  });

  test('the notes setting names any folder, in any letter case', async () => {
    const folder = writeFiles(tempDir(), { 'Rust/Luhn.MD': 'No heading at all.\n' });
    const { xr } = mentorWithNotes();
    await xr(['config', 'set', 'notes', folder]);
    expect((await xr(['note', 'RUST/luhn'])).stdout).toBe('No heading at all.');
    expect((await xr(['note', 'path'])).stdout).toBe(folder);
    expect((await xr(['note', 'path', 'rust/luhn'])).stdout).toBe(join(folder, 'Rust/Luhn.MD'));
  });

  test.each([
    ['a BOM and CRLF', Buffer.from('\ufeff# Café\r\n<!-- x -->\r\n\r\n“Hi”\r\n')],
    ['UTF-16', Buffer.from('\ufeff# Café\n\n“Hi”\n', 'utf16le')],
    ['Windows-1252', Buffer.from('# Caf\xe9\n\n\x93Hi\x94\n', 'latin1')],
  ])('a note saved with %s reads the same', async (_, bytes) => {
    expect((await mentorWithNotes({ 'go/tea.md': bytes }).xr(['note', 'go/tea'])).stdout).toBe('# Café\n\n“Hi”');
  });

  test('control sequences are spelled out', async () => {
    const { xr } = mentorWithNotes({ 'go/tea.md': 'oolong \x1b]0;title\x07' });
    expect((await xr(['note', 'go/tea'])).stdout).toBe('oolong \\x1b]0;title\\x07');
    expect((await xr(['note', 'search', 'oolong'])).stdout).toBe('go/tea: oolong \\x1b]0;title\\x07');
  });

  test('a missing note exits 2 with near matches and how to create it', async () => {
    const { exitCode, stdout, stderr } = await mentorWithNotes().xr(['note', 'rust/lunh']);
    expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
    expect(stderr).toContain('Near matches: rust/luhn');
    expect(stderr).toContain('xr note edit rust/lunh');
  });
});

describe('--section and --copy', () => {
  test('a section comes with the link definitions that it needs', async () => {
    const { stdout } = await mentorWithNotes({ 'go/tea.md': NOTE }).xr(['note', 'go/tea', '--section', 'closed']);
    expect(stdout).toMatch(/^## Use the closed form\n\nThere is.*needed\.\n\n\[formula\]: \S+$/s);
  });

  test.each(['form', 'absent'])('--section %s lists the choices', async (name) => {
    const { exitCode, stderr } = await mentorWithNotes({ 'go/tea.md': NOTE }).xr(['note', 'go/tea', '-s', name]);
    expect(exitCode).toBe(2);
    expect(stderr).toContain('  Use the closed form\n  Name the form');
  });

  test('the clipboard gets joined lines', async () => {
    const bin = writeFiles(tempDir(), { pbcopy: '#!/bin/sh\n/bin/cat > "$0.out"\n' });
    chmodSync(join(bin, 'pbcopy'), 0o755);
    const { xr } = mentorWithNotes({ 'go/tea.md': NOTE }, {}, { PATH: bin, SSH_CONNECTION: '', SSH_TTY: '' });
    expect((await xr(['note', 'go/tea', '--copy'])).exitCode).toBe(0);
    expect(readFileSync(join(bin, 'pbcopy.out'), 'utf8')).toBe(SHOWN.replace('this,\n', 'this, '));
  });

  test('without a clipboard, the note is still printed', async () => {
    const { xr } = mentorWithNotes({ 'go/tea.md': NOTE }, {}, { PATH: tempDir() });
    expect(await xr(['note', 'go/tea', '--copy'])).toMatchObject({ exitCode: 3, stdout: SHOWN });
  });
});

describe('xr note search', () => {
  const own = {
    'go/a.md': '# A\n\nSome Oolong, then some\nmatcha.',
    'go/b.md': '# B\n\n## Oolong or matcha',
    'go/oolong.md': '# Tea\n\nNot matcha.',
    'go/only-one.md': 'oolong',
    'go/hidden.md': 'Text <!-- oolong matcha -->',
  };

  test('ranks names over headings over text, and needs every word', async () => {
    const { stdout } = await mentorWithNotes(own).xr(['note', 'search', 'oolong', 'MATCHA']);
    expect(stdout.split('\n')).toEqual([
      'go/oolong: Not matcha.',
      'go/b: ## Oolong or matcha',
      'go/a: Some Oolong, then some',
    ]);
  });

  test('finding nothing is no error', async () => {
    expect(await mentorWithNotes(own).xr(['note', 'search', 'oolong('])).toMatchObject({ exitCode: 0, stdout: '' });
  });
});

(await describeTrack('python'))('after a test run', () => {
  test.each([
    [{}, 'No note on this exercise yet: xr note edit python/digit-sum'],
    [{ 'python/digit-sum.md': NOTE }, 'There is a note on this exercise: xr note python/digit-sum'],
  ])('one line says whether a note exists', async (own, line) => {
    const { stderr } = await mentorWithNotes(own).xr(['test', exercise('python/digit-sum'), '--no-lint']);
    expect(stderr.split('\n')).toContain(line);
  });
});
