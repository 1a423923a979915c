import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSameValue } from '../../../src/run/calls/compare.ts';
import { parseReplies } from '../../../src/run/calls/protocol.ts';

const SEEDED = { seed: 21, numRuns: 300 };

test('an answer comes back as the data that was written', () => {
  fc.assert(
    fc.property(
      fc.jsonValue().filter((value) => !/\d{16}/.test(JSON.stringify(value))),
      (value) => {
        const json = JSON.stringify(value);
        const [{ outcome }] = parseReplies(`start\nanswer ${json}\nend\n`);
        expect(outcome.answer).toEqual(JSON.parse(json));
      },
    ),
    SEEDED,
  );
});

test('a long integer keeps its digits, and a string or a fraction of as many is left alone', () => {
  const text = 'start\r\nanswer [9223372036854775809,"9223372036854775809",0.12345678901234567]\r\nend\r\n';
  expect(parseReplies(text)[0].outcome).toEqual({
    answer: [2n ** 63n + 1n, '9223372036854775809', 0.12345678901234566],
  });
  expect(isSameValue(2n ** 63n + 1n, 2 ** 63)).toBe(false);
  expect(isSameValue(4n, 4)).toBe(true);
});

test('a report that is cut anywhere never has an answer that was not given', () => {
  const report = 'start\nanswer 1234\nagain answer 1234\nend\nstart\nrefused no\nchanged [[2,1]]\nend\n';
  const whole = parseReplies(report);
  expect(whole).toHaveLength(2);
  for (let length = 0; length < report.length; length++)
    for (const [index, reply] of parseReplies(report.slice(0, length)).entries())
      expect([undefined, whole[index].outcome]).toContainEqual(reply.outcome);
});

test('any text at all can be read', () => {
  const line = fc.tuple(fc.constantFrom('start', 'end', 'answer ', 'again ', 'changed ', ''), fc.string());
  fc.assert(
    fc.property(fc.array(line), (lines) =>
      Array.isArray(parseReplies(lines.map((parts) => `${parts.join('')}\n`).join(''))),
    ),
    SEEDED,
  );
});

test('the order of a list counts unless the call says otherwise, and then only at the top', () => {
  expect(isSameValue([1, 2], [2, 1])).toBe(false);
  expect(isSameValue([{ row: 1, column: 2 }, 'a'], ['a', { column: 2, row: 1 }], { unordered: true })).toBe(true);
  expect(isSameValue([[1, 2]], [[2, 1]], { unordered: true })).toBe(false);
  expect(isSameValue([1, 1, 2], [1, 2, 2], { unordered: true })).toBe(false);
  expect(isSameValue([], {})).toBe(false);
  expect(isSameValue('1', 1)).toBe(false);
});
