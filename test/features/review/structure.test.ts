import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NEARLY_THE_SAME, structureOf } from '../../../src/features/review/history/structure.ts';
import { languageOf } from '../../../src/features/review/match/languages/index.ts';
import { likeness } from '../../../src/features/review/match/tokens.ts';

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
