import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findHits } from '../../../src/features/review/match/find-hits.ts';
import { languageOf } from '../../../src/features/review/match/languages/index.ts';
import { mistakesIn } from '../../../src/features/review/match/locate.ts';
import { rulebookFor } from '../../../src/features/review/rules/rulebook.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, tempDir, writeFiles } from '../../support/xr.ts';
import { mentorWithNotes, scriptedEditor } from '../notes/support.ts';
import { remark } from './support.ts';

function review(own, track, path, text) {
  vi.stubEnv('XR_NOTES', writeFiles(tempDir(), own));
  const language = languageOf(track);
  const subject = { files: [{ path, text }], language, lints: [] };
  const remarks = rulebookFor(track, 'leap').remarks.filter(({ note }) => note.source === 'own');
  const { hits } = findHits(remarks, subject);
  const warnings = remarks.flatMap((one) => mistakesIn(one, language)).map(({ source }) => source);
  return { warnings, titles: hits.map((hit) => hit.remark.title) };
}

test("remarks come from the exercise's note and the topics, not from other exercises", () => {
  const own = {
    'python/a-topic.md': remark('Topic', 'when: brew($$$)'),
    'python/leap.md':
      remark('Any', 'when: pour()', 'when: brew($A)') +
      remark('Vetoed', 'when: brew($A)', 'unless: stir()') +
      remark('Plain'),
    'python/bob.md': remark('Known exercise', 'when: brew($$$)'),
    'python/brand-new.md': `<!-- exercise -->\n${remark('Marked exercise', 'when: brew($$$)')}`,
  };
  expect(review(own, 'python', 'leap.py', 'brew(1)\nstir()')).toEqual({ titles: ['Any', 'Topic'], warnings: [] });
});

test('a bad pattern is a warning that names the note, and a bad veto holds its remark back', () => {
  const note = remark('Half', 'when: brew(', 'when: brew($A)') + remark('Unsure', 'when: brew($A)', 'unless: stir(');
  const { titles, warnings } = review({ 'python/tea.md': note }, 'python', 'leap.py', 'brew(1)');
  expect(titles).toEqual(['Half']);
  expect(warnings).toEqual(['brew(', 'stir(']);
});

test("TypeScript inherits JavaScript's notes, seen through its types", () => {
  const own = {
    'javascript/tea.md':
      remark('Borrowed', 'when: let $A = brew()') + remark('Vetoed', 'when: brew()', 'unless: let $A = stir()'),
    'javascript/leap.md': remark('Exercise', 'when: brew()'),
    'javascript/cups.md': remark('Replaced', 'when: brew()'),
    'typescript/cups.md': remark('Typed', 'when: let $A: Cup = $B'),
  };
  const code = 'let a: Cup = brew<Tea>();\nlet b: Cup = stir();';
  expect(review(own, 'typescript', 'leap.ts', code).titles).toEqual(['Exercise', 'Typed', 'Borrowed']);
});

(await describeTrack('python'))('xr review', () => {
  const own = { 'python/digit-sum.md': remark('Look at the digits', 'when: $A % 9') };

  test('drafts a reply to a failing solution, and exits 0', async () => {
    const dir = exercise('python/digit-sum', { 'digit_sum.py': 'def digit_sum(number):\n    return number % 9\n' });
    const { exitCode, stdout } = await mentorWithNotes(own).xr(['review', dir, '--bench']);
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(/2 of 3 tests passed.*test_many_digits.*1 != 10/s);
    expect(stdout).toContain(
      '### Look at the digits\n\nLine 2 of `digit_sum.py`:\n\n```python\nreturn number % 9\n```\n\nWrapped text.',
    );
    expect(stdout).not.toContain(dir);
    expect(stdout).not.toContain('### Speed');
  });

  test('--edit prints and keeps what was saved, even if the editor and the clipboard fail', async () => {
    const EDITOR = scriptedEditor(tempDir(), "fs.appendFileSync(file, 'My words'); process.exit(1)");
    const noDesktop = { SSH_TTY: 'remote', DISPLAY: '', WAYLAND_DISPLAY: '', TMUX: '' };
    const { xr, data } = mentorWithNotes({}, {}, { EDITOR, ...noDesktop });
    const { exitCode, stdout, stderr } = await xr(['review', exercise('python/digit-sum'), '--edit', '--copy']);
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(/3 of 3 tests passed.*My words$/s);
    expect(stderr).toContain('Not copied');
    expect(readdirSync(join(data, 'drafts'))).toHaveLength(1);
  });
});
