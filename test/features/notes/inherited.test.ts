import { expect, test } from 'vitest';
import { noteHint } from '../../../src/features/notes/hint.ts';
import { rulebookFor } from '../../../src/features/review/rules/rulebook.ts';
import { becomeMentor, remark } from '../review/support.ts';
import { mentorWithNotes } from './support.ts';

const NOTES = {
  'javascript/tea.md': `<!-- exercise -->\n${remark('Boil') + remark('Steep') + remark('Pour')}`,
  'javascript/coffee.md': `<!-- exercise -->\n${remark('Grind')}`,
  'typescript/tea.md': `<!-- exercise -->\n<!-- drops: pour -->\n${remark('Steep, with types', 'id: steep')}`,
};

test("TypeScript's note on an exercise overrides and drops some of JavaScript's remarks, and keeps the rest", () => {
  becomeMentor(NOTES);
  const remarks = rulebookFor('typescript', 'tea').remarks.filter(({ note }) => note.source === 'own');
  expect(remarks.map(({ title }) => title)).toEqual(['Steep, with types', 'Boil']);
});

test('an inherited note is announced, listed and shown', async () => {
  becomeMentor(NOTES);
  expect(noteHint({ track: 'typescript', exercise: 'coffee' })).toContain('There is a note');
  const { xr } = mentorWithNotes(NOTES);
  expect((await xr(['note', 'list', 'typescript'])).stdout).toMatch(/^typescript\/coffee +from javascript$/m);
  expect((await xr(['note', 'typescript/coffee'])).stdout).toContain('## Grind');
  expect((await xr(['note', 'typescript/tea'])).stdout).toMatch(/with types.*## Boil/s);
});
