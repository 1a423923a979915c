import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { recordReply } from '../../../src/features/review/history/record.ts';
import { writeFiles } from '../../support/xr.ts';
import { becomeMentor, draftOf, headingsOf, ID, remark, solutionWith } from './support.ts';

const CODE = 'boil()\nsteep()\n';
const NOTE = { 'lua/tea.md': remark('Boil', 'id: heat', 'when: boil()') + remark('Steep', 'when: steep()') };

function iteration(data, number) {
  solutionWith(CODE, { dir: join(data, 'solutions', ID, 'iterations', String(number)) });
  return solutionWith(CODE);
}

test('a draft that was only shown has said nothing', async () => {
  const data = becomeMentor(NOTE);
  await draftOf(iteration(data, 1));
  expect(existsSync(join(data, 'solutions', ID, 'points.json'))).toBe(false);
  expect(headingsOf(await draftOf(iteration(data, 2)))).toEqual(['Boil', 'Steep']);
});

test.each([
  ['sent Boil', 'edited Steep', ['Steep']],
  ['sent Boil', 'sent Steep', []],
  ['edited Boil', 'sent Steep', ['Boil']],
  ['edited Boil', 'edited Steep', ['Boil']],
  ['copied Boil', 'edited Thanks', ['Steep']],
])('after "%s" and "%s", the next iteration hears %j', async (first, second, headings) => {
  const data = becomeMentor(NOTE);
  const solution = iteration(data, 1);
  for (const [how, title] of [first, second].map((step) => step.split(' ')))
    await recordReply(await draftOf(solution), `### ${title}\n\nMine.`, how);
  await draftOf(solution);
  expect(headingsOf(await draftOf(iteration(data, 2)))).toEqual(headings);
});

test('a point is recorded for the iteration of its draft, and stays known under a reworded heading', async () => {
  const data = becomeMentor(NOTE);
  const draft = await draftOf(iteration(data, 1));
  const second = iteration(data, 2);
  await recordReply(draft, draft.text, 'sent');
  writeFiles(process.env.XR_NOTES, { 'lua/tea.md': (text) => text.replace('## Boil', '## Heat the water') });
  const { choice } = await draftOf(second);
  expect(choice.leftOut.map(({ point, reason }) => [point.title, point.focus.line, reason])).toEqual([
    ['Heat the water', 1, 'said'],
    ['Steep', 2, 'said'],
  ]);
});

test('an answer to a post repeats neither the greeting, the verdict nor a point', async () => {
  const solution = iteration(becomeMentor(NOTE), 1);
  await recordReply(await draftOf(solution), '### Boil', 'sent');
  expect((await draftOf(solution, { isFollowUp: true })).text).toMatch(/^### Steep/);
});

test.each([
  ['{"version":1,"points":{"1":[null,{"key":"lua/tea: Steep"}]}}', ['Boil']],
  ['{"version":1,"points":{"1":null}}', ['Boil', 'Steep']],
  ['{"version":1,"points":null}', ['Boil', 'Steep']],
  ['{"vers', ['Boil', 'Steep']],
])('a damaged points.json is one warning, and what is sound in it counts: %s', async (text, headings) => {
  const data = becomeMentor(NOTE);
  iteration(data, 1);
  writeFiles(data, { [`solutions/${ID}/points.json`]: text });
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const draft = await draftOf(iteration(data, 2));
  await recordReply(draft, draft.text, 'sent');
  await draftOf(draft.evidence.solution);
  const warnings = stderr.mock.calls.map(([line]) => line);
  stderr.mockRestore();
  expect(warnings).toEqual([expect.stringContaining('points.json is damaged')]);
  expect(headingsOf(draft)).toEqual(headings);
});

test('a point that this student was given on another exercise yields to a new one', async () => {
  becomeMentor({ 'lua/kettle.md': remark('Boil', 'when: boil()', 'weight: 4') + remark('Steep', 'when: steep()') });
  const earlier = await draftOf(solutionWith('boil()', { exercise: 'coffee' }));
  await recordReply(earlier, earlier.text, 'sent');
  expect((await draftOf(solutionWith(CODE))).points).toMatchObject([
    { title: 'Steep' },
    { title: 'Boil', givenOn: 'coffee' },
  ]);
  expect(headingsOf(await draftOf(solutionWith(CODE, { handle: 'grace' })))).toEqual(['Boil', 'Steep']);
});
