import { describe, expect, test } from 'vitest';
import { nameOf, notesFrom, readNote } from '../../src/features/notes/library.ts';
import { parseNote } from '../../src/features/notes/markdown.ts';
import { finderFor } from '../../src/features/review/match/code.ts';
import { languageOf } from '../../src/features/review/match/languages.ts';
import { placeOf, remarksIn } from '../../src/features/review/remarks.ts';

const EXTENSIONS = { go: 'go', javascript: 'js', python: 'py', rust: 'rs', typescript: 'ts' };

const cases = Object.values(import.meta.glob('./cases/*.ts', { eager: true, import: 'default' })).flat();
const remarks = notesFrom('bundled').flatMap((note) => remarksIn(note, parseNote(readNote(note))));

const isCaseFor = (remark, { note, remark: title }) => nameOf(remark.note) === note && remark.title === title;

function applies(remark, text) {
  const language = languageOf(remark.note.track);
  const find = finderFor([{ path: `solution.${EXTENSIONS[remark.note.track]}`, text }], language);
  return placeOf(remark, find, language, (pattern) => expect.fail(`Bad pattern: ${pattern}`)) !== undefined;
}

test('every bundled remark with a pattern has a case', () => {
  const untested = remarks.filter((remark) => !cases.some((candidate) => isCaseFor(remark, candidate)));
  expect(untested.map((remark) => `${nameOf(remark.note)}: ${remark.title}`)).toEqual([]);
});

describe.each(cases)('$note: $remark', (remarkCase) => {
  test('applies to the code that it is about, and to no other', () => {
    const remark = remarks.find((candidate) => isCaseFor(candidate, remarkCase));
    expect(remark, 'a remark with this heading and a pattern').toBeDefined();
    expect(remarkCase.triggers.length).toBeGreaterThan(0);
    expect(remarkCase.ignores.length).toBeGreaterThan(0);
    const missed = remarkCase.triggers.filter((code) => !applies(remark, code));
    const wronglyHit = remarkCase.ignores.filter((code) => applies(remark, code));
    expect({ missed, wronglyHit }).toEqual({ missed: [], wronglyHit: [] });
  });
});
