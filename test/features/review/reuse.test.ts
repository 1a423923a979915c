import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageOf } from '../../../src/features/review/match/languages/index.ts';
import { likeness } from '../../../src/features/review/match/tokens.ts';
import { rememberReply } from '../../../src/features/review/reuse/replies.ts';
import { doubtfulIn, reusedText } from '../../../src/features/review/reuse/reuse.ts';
import { NEARLY_THE_SAME, structureOf } from '../../../src/features/review/reuse/structure.ts';
import { becomeMentor, draftOf, remark, solutionWith } from './support.ts';

test.each([
  [
    'python',
    'a.py',
    'def f(n):\n    return sum(d for d in g(n))\ndef g(x): return str(x)',
    'def total(number):\n    """Adds."""\n    # so\n    return sum(\n        x for x in digits(number)\n    )\ndef digits(y): return str(y)',
    'def f(n):\n    t = 0\n    for d in str(n):\n        t += d\n    return t',
  ],
  [
    'haskell',
    'A.hs',
    'leap y = y `mod` 4 == 0 && y `mod` 100 /= 0',
    '-- Leap\nleap year {- it -} =\n  year `mod` 4 == 0\n  && year `mod` 100 /= 0',
    'leap y\n  | y `mod` 100 == 0 = False\n  | y `mod` 4 == 0 = True\n  | otherwise = False',
  ],
  [
    'clojure',
    'a.clj',
    '(defn leap? [y] (and (zero? (mod y 4)) (pos? (mod y 100))))',
    '; "Leap\n(defn is-leap-year [the-year]\n  (and (zero? (mod the-year 4))\n       (pos? (mod the-year 100))))',
    '(defn leap? [y] (cond (= 0 (mod y 100)) false (= 0 (mod y 4)) true :else false))',
  ],
])('%s: names, comments and layout are no part of the structure', (track, path, ...texts) => {
  const [one, renamed, other] = texts.map((text) => structureOf([{ path, text }], languageOf(track)));
  expect(likeness(one, renamed, NEARLY_THE_SAME)).toBe(1);
  expect(likeness(one, other, NEARLY_THE_SAME)).toBe(0);
});

test('any text has a structure that is like itself', () => {
  fc.assert(
    fc.property(fc.string(), fc.constantFrom('a.hs', 'a.clj', 'a.zig', 'a'), (text, path) => {
      const structure = structureOf([{ path, text }]);
      expect(likeness(structure, structure, NEARLY_THE_SAME)).toBe(structure.length > 0 ? 1 : 0);
    }),
  );
});

test("a reused reply keeps the mentor's words, and speaks of this student's code", async () => {
  becomeMentor({ 'lua/tea.md': remark('Boil', 'when: boil($A)'), 'general/greeting.md': 'Hi {student}!' });
  const first = solutionWith('local water = 1\nboil(water)\n');
  await rememberReply(first, `${(await draftOf(first)).text}\n\nMy own words.`);
  await rememberReply(first, 'You are welcome.');
  expect((await draftOf(first)).similar.isSameSolution).toBe(true);

  const second = solutionWith('-- Tea\nlocal w = 1\nboil(w)\n', { handle: 'grace' });
  const draft = await draftOf(second);
  expect(reusedText(draft)).toBe(`${draft.text}\n\nMy own words.`);
  expect((await draftOf(solutionWith('for i = 1, 3 do boil(i) end'))).similar).toBeUndefined();
});

test('a remark of the reply that does not match here is named', async () => {
  becomeMentor({ 'lua/tea.md': remark('Boil', 'when: boil(1)') });
  const code = (heat) => `local a = f(1) + g(2) * h(3)\nboil(${heat})`;
  const first = solutionWith(code(1));
  await rememberReply(first, (await draftOf(first)).text);
  expect(doubtfulIn(await draftOf(solutionWith(code(2))))).toEqual(['Boil']);
  expect(doubtfulIn(await draftOf(solutionWith(code(1))))).toEqual([]);
});

test('a reply to a solution that passed is not offered for one that fails', async () => {
  becomeMentor({});
  await rememberReply(solutionWith('boil(1)'), 'Perfect.', 'edited', true);
  expect((await draftOf(solutionWith('boil(1)'))).similar.text).toBe('Perfect.');
  expect((await draftOf(solutionWith('boil(1)'), { status: 'fail' })).similar).toBeUndefined();
});
