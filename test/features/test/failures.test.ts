import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupByCause, withoutName } from '../../../src/features/test/causes.ts';
import { renderVerdict } from '../../../src/features/test/render.ts';
import { tempDir } from '../../support/xr.ts';

const sources = { solution: ['src/lib.rs', 'leap.py'], testLines: new Set(['check(1)', 'check(2)']) };
const failed = (name, message) => ({ name, status: 'fail', message });
const causes = (...messages) =>
  groupByCause(
    messages.map((message, index) => failed(`test_${index}`, message)),
    sources,
  ).length;

test.each([
  ['panicked at src/lib.rs:2:5:\nnot yet implemented: 1', 'panicked at src/lib.rs:2:5:\nnot yet implemented: 2'],
  ['KeyError: 1\n  File "leap.py", line 2, in f', 'KeyError: 2\n  File "leap.py", line 2, in f'],
  ['No\n  File "t.py", line 4, in test_0\n    check(1)', 'No\n  File "t.py", line 9, in test_1\n    check(2)'],
  ['No\nt.py:4: check(1)', 'No\nt.py:9: check(2)'],
  ['>   check(1)\nE   No\n\nt.py:4: NameError', '>   check(2)\nE   No\n\nt.py:9: NameError'],
])('%j and %j have one cause', (one, other) => {
  expect(causes(one, other)).toBe(1);
});

test.each([
  ['KeyError: 1\n  File "leap.py", line 2, in f', 'KeyError: 1\n  File "leap.py", line 3, in f'],
  ['KeyError: 1\n  File "leap.py", line 2, in f', 'TypeError: 1\n  File "leap.py", line 2, in f'],
  ['a_test.go:9: got 1, want 2', 'a_test.go:9: got 1, want 3'],
  ['panicked at tests/a.rs:2:5:\nfailed\n  left: 1', 'panicked at tests/a.rs:8:5:\nfailed\n  left: 2'],
  ['at Tests.hs:4', 'at Tests.hs:9'],
])('%j and %j have two', (one, other) => {
  expect(causes(one, other)).toBe(2);
});

test.each([
  ['LeapTest.test_a', '  File "leap_test.py", line 4, in test_a', '  at leap_test.py:4'],
  ['test_a', "leap_test.rb:16:in `test_a'", 'at leap_test.rb:16'],
  ['zero', "Failed test 'zero'\nat t/a.t line 8.", 'at t/a.t line 8.'],
  ['testA', 'at LeapTest.testA(LeapTest.java:12)', 'at LeapTest.java:12'],
  ['leap', "thread 'leap' (7) panicked at tests/leap.rs:4:5:", 'panicked at tests/leap.rs:4:5:'],
  ['leap', 'at isLeap (leap.js:7:9)', 'at isLeap (leap.js:7:9)'],
])('the name %s is not repeated in %j', (name, message, shown) => {
  expect(withoutName({ name, message })).toBe(shown);
});

test('no failure is lost or counted twice, whatever its name and message', () => {
  const piece = fc.oneof(fc.string(), fc.constantFrom('\n', 'at ', 'leap.py:1', '(', '['));
  const text = fc.array(piece).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(fc.record({ name: text, message: text })), (tests) => {
      expect(groupByCause(tests, sources).flat()).toHaveLength(tests.length);
    }),
  );
});

test("the student's own tests are shown as such", () => {
  const tests = [{ name: 'given', status: 'pass' }, failed('added', 'No')];
  const xr = {
    dir: tempDir(),
    track: 'rust',
    exercise: 'leap',
    notRun: [],
    ownTests: ['added'],
    verdictFrom: 'per-test',
  };
  const shown = renderVerdict({ status: 'fail', tests, xr });
  expect(shown).toContain("added (the student's own test)");
  expect(shown).toMatch(/1 of 2 tests passed, counting 1 of the student's own$/);
});
