import { describe, expect, test } from 'vitest';
import { nameOf, notesFrom, readNote } from '../../src/features/notes/library.ts';
import { parseNote } from '../../src/features/notes/markdown.ts';
import { isRecognisable, remarksIn } from '../../src/features/review/remarks.ts';
import { fixed, matchOf, mistakesOf } from './matching.ts';

const cases = Object.values(import.meta.glob('./cases/**/*.ts', { eager: true, import: 'default' }))
  .filter(Array.isArray)
  .flat();
const remarks = notesFrom('bundled')
  .flatMap((note) => remarksIn(note, parseNote(readNote(note))))
  .filter(isRecognisable);

const labelOf = (remark) => `${nameOf(remark.note)}: ${remark.title}`;
const casesOf = (remark) => cases.filter(({ note, remark: title }) => `${note}: ${title}` === labelOf(remark));

describe.each([...new Set(remarks.map(({ note }) => note.track))])('%s/', (track) => {
  const own = remarks.filter(({ note }) => note.track === track);

  test('every remark with a pattern has a case, and one that shows its fix', () => {
    const isUntested = (remark) => remark.triggers.length > 0 && casesOf(remark).length === 0;
    const isUnshown = (remark) =>
      remark.triggers.some(({ fix }) => fix !== undefined) && !casesOf(remark).some(({ fixes }) => fixes?.length);
    const problems = { untested: own.filter(isUntested).map(labelOf), unshown: own.filter(isUnshown).map(labelOf) };
    expect(problems).toEqual({ untested: [], unshown: [] });
  });

  test('every condition is well formed', () => {
    expect(own.flatMap((remark) => mistakesOf(remark).map((mistake) => `${labelOf(remark)}: ${mistake}`))).toEqual([]);
  });
});

describe.each(cases)('$note: $remark', ({ note, remark: title, triggers = [], ignores = [], fixes = [] }) => {
  test(`${note} applies to the code that it is about, and to no other`, () => {
    const remark = remarks.find((candidate) => labelOf(candidate) === `${note}: ${title}`);
    expect(remark, 'a remark with this heading and a pattern').toBeDefined();
    expect(triggers.length + fixes.length).toBeGreaterThan(0);
    expect(ignores.length).toBeGreaterThan(0);
    const missed = triggers.filter((code) => !matchOf(remark, code));
    const wronglyHit = ignores.filter((code) => matchOf(remark, code));
    expect({ missed, wronglyHit }).toEqual({ missed: [], wronglyHit: [] });
    for (const [before, after] of fixes) expect(fixed(remark, before)).toBe(after);
  });
});
