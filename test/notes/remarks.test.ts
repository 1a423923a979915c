import { describe, expect, test } from 'vitest';
import { isExerciseNote } from '../../src/features/notes/exercise-note.ts';
import { nameOf, notesFrom, parentTrackOf, readNote } from '../../src/features/notes/library.ts';
import { parseNote } from '../../src/features/notes/markdown.ts';
import { directivesIn, listOf, mistakenComments } from '../../src/features/review/rules/directives.ts';
import { remarksIn } from '../../src/features/review/rules/remarks.ts';
import { applies, fixed, matchOf, mistakesOf, quoteOf } from './matching.ts';

const cases = Object.values(import.meta.glob('./cases/**/*.ts', { eager: true, import: 'default' }))
  .filter(Array.isArray)
  .flat();
const notes = notesFrom('bundled').map((note) => ({ note, text: parseNote(readNote(note)) }));
const remarks = notes.flatMap(({ note, text }) => remarksIn(note, text));

const labelOf = (remark) => `${nameOf(remark.note)}: ${remark.id}`;
const byLabel = new Map(remarks.map((remark) => [labelOf(remark), remark]));
const casesByLabel = new Map();
for (const one of cases) {
  const label = `${one.note}: ${one.remark}`;
  casesByLabel.set(label, [...(casesByLabel.get(label) ?? []), one]);
}
const casesOf = (remark) => (casesByLabel.get(labelOf(remark)) ?? []).filter(({ track }) => !track);

/** The remarks of the same note, and those that it inherits. */
function neighboursOf({ note }, track = note.track) {
  const tracks = [track, parentTrackOf(track)];
  return remarks.filter((other) => other.note.topic === note.topic && tracks.includes(other.note.track));
}

describe.each([...new Set(remarks.map(({ note }) => note.track))])('%s/', (track) => {
  const own = remarks.filter(({ note }) => note.track === track);
  const ownNotes = notes.filter(({ note }) => note.track === track);
  const inReach = remarks.filter(({ note }) => [track, parentTrackOf(track), 'general'].includes(note.track));

  test('every remark states an id of its own', () => {
    const problems = ownNotes
      .filter(({ note }) => !/^general\/(greeting|closing)$/.test(nameOf(note)))
      .flatMap(({ note, text }) => {
        const ids = remarksIn(note, text).map(({ id }) => id);
        const stated = listOf('id', directivesIn(text.comments));
        return ids
          .filter((id, index) => !stated.includes(id) || ids.indexOf(id) !== index)
          .map((id) => `${nameOf(note)}: ${id}`);
      });
    expect(problems).toEqual([]);
  });

  test('every comment is well formed', () => {
    const inComments = ownNotes.flatMap(({ note, text }) =>
      mistakenComments(text.comments).map(({ source, message }) => `${nameOf(note)}: ${source}: ${message}`),
    );
    const inPatterns = own.flatMap((remark) => mistakesOf(remark).map((mistake) => `${labelOf(remark)}: ${mistake}`));
    expect([...inComments, ...inPatterns]).toEqual([]);
  });

  test('every approach, idea and remark that a comment names exists', () => {
    const ideas = new Set(inReach.flatMap((remark) => remark.ideas));
    const dangling = own.flatMap((remark) => {
      const wanted = [remark.whenNoApproach, remark.unlessApproach].filter(Boolean);
      const approaches =
        wanted.length > 0 ? neighboursOf(remark).flatMap(({ isApproach, id }) => (isApproach ? id : [])) : [];
      return [
        ...wanted.flat().filter((id) => !approaches.includes(id)),
        ...(wanted.length > 0 && approaches.length === 0 ? ['any approach'] : []),
        ...(remark.isApproach && !isExerciseNote(remark.note) ? ['<!-- exercise -->'] : []),
        ...[...remark.against, ...remark.replaces].filter((idea) => !ideas.has(idea)),
      ].map((name) => `${labelOf(remark)}: ${name}`);
    });
    const dropped = listOf('drops', directivesIn(ownNotes.flatMap(({ text }) => text.comments)));
    expect([...dangling, ...dropped.filter((id) => !ideas.has(id))]).toEqual([]);
  });

  test('every remark with a pattern has a case, and one that shows its fix', () => {
    const isUntested = (remark) =>
      (remark.triggers.length > 0 || remark.whenNoApproach) && casesOf(remark).length === 0;
    const isUnshown = (remark) =>
      remark.triggers.some(({ fix }) => fix !== undefined) && !casesOf(remark).some(({ fixes }) => fixes?.length);
    const problems = { untested: own.filter(isUntested).map(labelOf), unshown: own.filter(isUnshown).map(labelOf) };
    expect(problems).toEqual({ untested: [], unshown: [] });
  });

  test('every trigger has a case on which it speaks, and every fix its output', () => {
    const problems = own.flatMap((remark) => {
      const fixes = casesOf(remark).flatMap((one) => one.fixes ?? []);
      const inputs = [...casesOf(remark).flatMap((one) => one.triggers ?? []), ...fixes.map(([before]) => before)];
      return remark.triggers.flatMap((trigger) => {
        const alone = { ...remark, triggers: [trigger] };
        const label = `${labelOf(remark)}: ${trigger.source.trim().slice(0, 80)}`;
        if (trigger.fix === undefined) return inputs.some((code) => matchOf(alone, code)) ? [] : [`no case: ${label}`];
        return fixes.some(([before, after]) => fixed(alone, before) === after) ? [] : [`no output: ${label}`];
      });
    });
    expect(problems).toEqual([]);
  });
});

describe.each(cases)('$note: $remark', (one) => {
  const { note, remark: id, track, triggers = [], ignores = [], fixes = [], quotes = [] } = one;
  test(`${note} applies to the code that it is about, and to no other`, () => {
    const remark = byLabel.get(`${note}: ${id}`);
    expect(remark, 'a remark with this id').toBeDefined();
    expect(triggers.length + fixes.length).toBeGreaterThan(0);
    expect(ignores.length).toBeGreaterThan(0);
    const speaks = (code) => applies(remark, code, neighboursOf(remark, track), track);
    expect({ missed: triggers.filter((code) => !speaks(code)), wronglyHit: ignores.filter(speaks) }).toEqual({
      missed: [],
      wronglyHit: [],
    });
    for (const [before, after] of fixes) expect(fixed(remark, before, track)).toBe(after);
    for (const [code, lines] of quotes) expect(quoteOf(remark, code, track)).toBe(lines);
  });
});
