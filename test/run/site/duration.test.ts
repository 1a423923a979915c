import { expect, test } from 'vitest';
import { describeSlowest, slowRunOf, slowRunWarning } from '../../../src/run/site/duration.ts';

const runOf = (testSeconds, times, limit = undefined) => ({
  outcome: { tests: Object.entries(times).map(([name, seconds]) => ({ name, status: 'pass', seconds })) },
  testSeconds,
  limit,
});

test('a run over the limit gives both figures, and its slowest tests', () => {
  const slow = slowRunOf(runOf(36.2, { small: 0.01, large: 12.4, largest: 23.1 }), 'python');
  expect(slow).toMatchObject({ isNearLimit: true, secondsInTests: 35.5 });
  expect(slowRunWarning(slow)).toContain('36 s here; the site stops at 20 s');
  expect(describeSlowest(slow)).toBe(' Slowest: largest (23 s), large (12 s).');
});

test.each([
  ['python', 4.9, undefined],
  ['python', 13, false],
  ['python', 14, true],
  ['javascript', 14, false],
  ['ruby', 4.5, true],
  ['rust', 11, true],
])('on %s, %s s is near the limit: %s', (track, seconds, expected) => {
  expect(slowRunOf(runOf(seconds, { one: undefined }), track)?.isNearLimit).toBe(expected);
});

test("a run that xr stopped, or in which no test ran, says nothing of the tests' speed", () => {
  expect(slowRunOf(runOf(60, { one: 1 }, 'time'), 'python')).toBeUndefined();
  expect(slowRunOf(runOf(60, {}), 'python')).toBeUndefined();
});
