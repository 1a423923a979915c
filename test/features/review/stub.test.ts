import { expect, test } from 'vitest';
import { trackExercise } from '../../../src/exercism/track-repo/exercise.ts';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { tempDir } from '../../support/xr.ts';
import { becomeMentor, draftOf, headingsOf, remark, solutionWith } from './support.ts';

const STUB = 'local cups = 2\nfunction brew(leaves)\n  -- TODO: brew\nend\n';
const CODE =
  'local cups = 2\r\nfunction brew(leaves)\r\n  -- TODO: brew\r\n  local pots = 1\r\n  return pots\r\nend\r\n';

async function draftWithStub(stub, code, notes, { lints, cloned = true } = {}) {
  const repo = await trackRepo('lua', inExercise('tea', { 'tea.lua': stub, '.meta/config.json': '{}' }));
  becomeMentor(notes, { ...repo.env, ...(!cloned && { XDG_CACHE_HOME: tempDir() }) });
  if (cloned) await trackExercise('lua', 'tea', { quiet: true });
  return draftOf(solutionWith(code, { files: { example: ['example.lua'] } }), { lints, all: true });
}

const linesOf = ({ points }) =>
  Object.fromEntries(points.filter(({ kind }) => kind === 'remark').map(({ title, place }) => [title, place.line]));

test("remarks, praise and findings pass over the stub's code, but not its placeholders or the student's", async () => {
  const habits = [
    remark('Local', 'when: local $A = $B'),
    remark('Two', 'when: local $A = 2', 'praise'),
    remark('Function', 'rule: { kind: function_declaration }'),
    remark('Leftover', 'when-comment: TODO'),
  ];
  const lints = [
    { tool: 'lint', file: 'tea.lua', line: 1, rule: 'naming', message: 'A poor name' },
    { tool: 'lint', file: 'tea.lua', line: 1, rule: 'unused', message: 'Never used' },
  ];
  const draft = await draftWithStub(STUB, CODE, { 'lua/habits.md': habits.join('') }, { lints });
  expect(linesOf(draft)).toEqual({ Local: 4, Function: 2, Leftover: 3 });
  expect(draft.choice.praise).toBeUndefined();
  expect(draft.points.flatMap(({ lint }) => lint?.rule ?? [])).toEqual(['unused']);
});

test("an exercise's own remark may cite its stub", async () => {
  const notes = { 'lua/tea.md': `<!-- exercise -->\n${remark('Two', 'when: local $A = 2')}` };
  expect(linesOf(await draftWithStub(STUB, CODE, notes))).toEqual({ Two: 1 });
});

test('a program that is there to be refactored is open to remarks', async () => {
  const program = `local cups = 2\n${'pour(cups)\n'.repeat(40)}`;
  const notes = { 'lua/habits.md': remark('Two', 'when: local $A = 2') };
  expect(headingsOf(await draftWithStub(program, program, notes))).toEqual(['Two']);
});

test('long docstrings do not make a stub a program', async () => {
  const stub = `local cups = 2\n"""\n${'Brews the tea.\n'.repeat(40)}"""\n`;
  const notes = { 'lua/habits.md': remark('Two', 'when: local $A = 2') };
  expect(headingsOf(await draftWithStub(stub, CODE, notes))).toEqual([]);
});

test('no repository is cloned for the sake of the stub', async () => {
  const notes = { 'lua/habits.md': remark('Two', 'when: local $A = 2') };
  expect(linesOf(await draftWithStub(STUB, CODE, notes, { cloned: false }))).toEqual({ Two: 1 });
});
