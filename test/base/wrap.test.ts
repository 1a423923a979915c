import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrapProse } from '../../src/base/terminal/wrap.ts';

test.each([
  ['Copy yours from', 'https://exercism.org/settings/api_cli'],
  ['To fetch the notes:', 'xr note sync --some-long-flag'],
  ['Check it with', '`xr config get api and more`,'],
  ['It is saved in', '/home/ada/My Documents/a long name'],
])('%s %s breaks only before the second part', (prose, whole) => {
  expect(wrapProse(`${prose} ${whole}`, 24)).toBe(`${prose}\n${whole}`);
});

test('a sentence about xr is prose, and colours take no room', () => {
  expect(wrapProse('Error: xr needs your token.', 16)).toBe('Error: xr needs\nyour token.');
  expect(wrapProse('  \x1b[31mError:\x1b[39m no such note', 12, 2)).toBe(
    '  \x1b[31mError:\x1b[39m no\n    such\n    note',
  );
});

test('every word is kept, and only a line of one word is too long', () => {
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[a-f]{1,30}[.,]?$/), { minLength: 1 }),
      fc.integer({ min: 10, max: 90 }),
      (words, width) => {
        const lines = wrapProse(`A ${words.join(' ')}`, width).split('\n');
        expect(lines.join(' ')).toBe(`A ${words.join(' ')}`);
        expect(lines.filter((line) => line.length > width && line.includes(' '))).toEqual([]);
      },
    ),
  );
});
