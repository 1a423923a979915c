import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XrError } from '../../../src/base/errors.ts';
import { resolveTopic } from '../../../src/features/notes/topic.ts';
import { exercise, ROOT, tempDir } from '../../support/xr.ts';
import { mentorWithNotes, scriptedEditor } from './support.ts';

const APPEND = "fs.appendFileSync(file, 'Added\\n');";

function mentorWhoseEditor(body, own = {}) {
  return mentorWithNotes(own, {}, { EDITOR: scriptedEditor(tempDir(), body) });
}

test.each([[['note', 'edit']], [['edit']], [['e']]])(
  'xr %s starts from a copy of the bundled note',
  async (command) => {
    const bundled = readFileSync(join(ROOT, 'notes/rust/luhn.md'), 'utf8');
    const { xr, notes } = mentorWhoseEditor(APPEND);
    expect((await xr([...command, 'rust/luhn'])).exitCode).toBe(0);
    expect(readFileSync(join(notes, 'rust/luhn.md'), 'utf8')).toBe(`${bundled}Added\n`);
    expect(readFileSync(join(ROOT, 'notes/rust/luhn.md'), 'utf8')).toBe(bundled);
  },
);

test('a new note on the current exercise starts from a template', async () => {
  const { xr } = mentorWhoseEditor(APPEND);
  await xr(['note', 'edit'], { cwd: exercise('python/digit-sum') });
  expect((await xr(['note', 'python/digit-sum'])).stdout).toBe('# Digit sum\n\nAdded');
});

test('an existing note is edited where it lies', async () => {
  const { xr, notes } = mentorWhoseEditor(APPEND, { 'Go/Tea.md': 'Old\n' });
  await xr(['edit', 'go/tea']);
  await xr(['edit', 'go/coffee']);
  expect(readdirSync(join(notes, 'Go'))).toEqual(['Tea.md', 'coffee.md']);
  expect(readFileSync(join(notes, 'Go/Tea.md'), 'utf8')).toBe('Old\nAdded\n');
});

test.each([
  ['', 0],
  ['process.exit(1)', 3],
])('nothing is kept if nothing changed', async (body, exitCode) => {
  const { xr, notes } = mentorWhoseEditor(body);
  expect((await xr(['edit', 'rust/luhn'])).exitCode).toBe(exitCode);
  expect(existsSync(notes)).toBe(false);
});

test('text that was saved survives a failing editor', async () => {
  const { xr, notes } = mentorWhoseEditor(`${APPEND} process.exit(1)`);
  const path = join(notes, 'go/tea.md');
  expect(await xr(['edit', 'go/tea'])).toMatchObject({ exitCode: 3, stderr: expect.stringContaining(path) });
  expect(readFileSync(path, 'utf8')).toContain('Added');
});

test('Ctrl-C in the editor does not end xr', async () => {
  const { xr } = mentorWhoseEditor(`process.kill(process.ppid, 'SIGINT'); setTimeout(() => { ${APPEND} }, 200);`);
  expect(await xr(['edit', 'go/tea'])).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('Saved') });
});

test('VISUAL wins, and one that cannot be started is named', async () => {
  const { xr, notes } = mentorWhoseEditor(APPEND);
  const { exitCode, stderr } = await xr(['edit', 'go/tea'], { env: { VISUAL: 'no-such-editor -w' } });
  expect(exitCode).toBe(3);
  expect(stderr).toContain('VISUAL is "no-such-editor -w"');
  expect(existsSync(notes)).toBe(false);
});

test.each(['../tea', 'go/../../tea', '/go/tea', 'go/two words', 'tea'])('%s cannot be created', async (topic) => {
  const { xr, data } = mentorWhoseEditor(APPEND);
  expect((await xr(['edit', topic])).exitCode).toBe(2);
  expect(existsSync(data)).toBe(false);
});

test('the package is never written to', async () => {
  const { xr } = mentorWhoseEditor('');
  const { exitCode, stderr } = await xr(['edit', 'rust/luhn'], { env: { XR_NOTES: join(ROOT, 'notes') } });
  expect(exitCode).toBe(2);
  expect(stderr).toContain("inside xr's package");
});

test('a topic is refused, or lies two levels below the notes folder', async () => {
  const parts = fc.array(fc.constantFrom('..', '.', '', 'go', 'a.md', '\\', ' ', '.md'), {
    minLength: 2,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(parts, async (names) => {
      const outcome = await resolveTopic(names.join('/')).catch((error) => error);
      if (outcome instanceof XrError) return;
      expect(join('/notes', outcome.track, outcome.topic)).toMatch(/^\/notes\/[^/]+\/[^/]+$/);
    }),
  );
});
