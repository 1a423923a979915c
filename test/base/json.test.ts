import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonProblem } from '../../src/base/text/json.ts';

test.each([
  ['{\n  "a": 1,\n}', 'line 3, column 1'],
  ['{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3'],
  ['{\n  "token": secret\n}', 'line 2, column 12'],
  ['{\n  "a": "C:\\Users"\n}', 'line 2'],
  ['{\n  "a": 1\n\n', 'line 2'],
  ['{}\n<<<<<<< HEAD', 'line 2, column 1'],
])('%j has its fault on %s', (text, place) => {
  expect(jsonProblem(text)).toContain(`has a syntax error on ${place}`);
});

test('a stray line is found wherever it stands, and sound JSON has no problem', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), (value, seed) => {
      const lines = JSON.stringify(value, null, 2).split('\n');
      expect(jsonProblem(lines.join('\n'))).toBeUndefined();
      const at = seed % lines.length;
      expect(jsonProblem(lines.toSpliced(at, 0, '// note').join('\n'))).toContain(`line ${at + 1}, column 1`);
    }),
  );
});
