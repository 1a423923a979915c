import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTap, testFromTap } from '../../tracks/shared/tap.ts';

test('reads results, directives, comments and the plan', () => {
  const tap = parseTap('ok 1 - a \\# b\nnot ok 2 c\n# why\nok 3 # SKIP slow\nnot ok 4 - d # TODO later\n1..4\n');
  expect(tap.planned).toBe(4);
  expect(tap.results.map(testFromTap)).toEqual([
    { name: 'a # b', status: 'pass' },
    { name: 'c', status: 'fail', message: 'why' },
    { name: 'test 3', status: 'not-run' },
    { name: 'd', status: 'optional' },
  ]);
});

test('gives subtests to their parent, before it or within its braces', () => {
  const { results } = parseTap('not ok 1 - first {\n    not ok 1 - x\n    1..1\n}\n    ok 1 - y\nok 2 - second\n');
  expect(results).toMatchObject([
    { name: 'first', details: ['    not ok 1 - x', '    1..1'] },
    { name: 'second', details: ['    ok 1 - y'] },
  ]);
});

test('a stream cut anywhere never turns a failure into a pass', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 1 }), fc.nat(), (outcomes, cut) => {
      const text = outcomes.map((ok, index) => `${ok ? 'ok' : 'not ok'} ${index + 1} name\n# ok 9\n`).join('');
      const seen = parseTap(text.slice(0, cut % text.length)).results.map(({ ok }) => ok);
      expect(seen).toEqual(outcomes.slice(0, seen.length));
    }),
  );
});
