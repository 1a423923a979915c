import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../../src/base/system/files.ts';
import { isExerciseOf } from '../../../src/features/notes/exercise-slugs.ts';
import { parseNote } from '../../../src/features/notes/markdown.ts';
import { ROOT } from '../../support/xr.ts';

const paths = listFiles(join(ROOT, 'notes'));

test.each(paths)('%s is well named, titled and wrapped', (path) => {
  expect(path).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*\/[a-z0-9]+(-[a-z0-9]+)*\.md$/);
  const { text, sections } = parseNote(readFileSync(join(ROOT, 'notes', path), 'utf8'));
  expect(text).toMatch(/^# .+\n\n[^#]/);
  expect(text).not.toContain('<!--');

  const remarks = sections.filter(({ level }) => level === 2);
  expect(remarks.length).toBeGreaterThan(0);
  expect(remarks.filter(({ body }) => !body)).toEqual([]);
  expect(new Set(remarks.map(({ title }) => title)).size).toBe(remarks.length);
  // An address cannot be wrapped.
  expect(text.split('\n').filter((line) => [...line].length > 80 && !line.includes('https://'))).toEqual([]);
});

test.each([
  ['rust', 35],
  ['python', 15],
  ['go', 15],
  ['javascript', 15],
])('%s has notes on at least %i exercises, and on topics', (track, least) => {
  const topics = paths.filter((path) => path.startsWith(`${track}/`)).map((path) => path.split(/[/.]/)[1]);
  const exercises = topics.filter((topic) => isExerciseOf(track, topic));
  expect(exercises.length).toBeGreaterThanOrEqual(least);
  expect(topics.length - exercises.length).toBeGreaterThanOrEqual(7);
});
