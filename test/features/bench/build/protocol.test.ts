import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observe, parseReport } from '../../../../src/features/bench/build/protocol.ts';

const REPORT = `case plain two words
case sized two words
start
sample 4 400 8 64
end
start
skip it sleeps
end
start
sample 1 12345
`;

test('reads cases and jobs, and tells equal names apart', () => {
  expect(parseReport(REPORT)).toEqual({
    idle: [],
    stacks: [],
    cases: [
      { name: 'two words', sized: false },
      { name: 'two words (2)', sized: true },
    ],
    jobs: [
      { samples: [{ calls: 4, ns: 400, allocations: 8, bytes: 64 }], ended: true },
      { samples: [], skip: 'it sleeps', ended: true },
      { samples: [{ calls: 1, ns: 12345 }], ended: false },
    ],
  });
});

test('a report that was cut short yields no wrong figure', () => {
  for (let length = 0; length < REPORT.length; length++) {
    const samples = parseReport(REPORT.slice(0, length)).jobs.flatMap((job) => job.samples);
    expect(samples.filter(({ ns }) => ns !== 400)).toEqual([]);
  }
});

test('whatever a harness writes, an observation is a positive number', () => {
  const field = fc.oneof(fc.constantFrom('NaN', 'Infinity', '-1', '0', '', '1e400'), fc.nat().map(String), fc.string());
  fc.assert(
    fc.property(fc.array(fc.array(field, { maxLength: 5 })), (lines) => {
      const [job] = parseReport(`start\n${lines.map((fields) => `sample ${fields.join(' ')}\n`).join('')}`).jobs;
      const { ns } = observe(job.samples);
      expect(ns > 0 && Number.isFinite(ns)).toBe(true);
    }),
  );
});

test('the warm-up and an interrupted batch do not count', () => {
  const warmUp = [1, 2, 4, 64, 64].map((calls) => ({ calls, ns: calls * 900 }));
  const warm = [100, 5000, 100, 100].map((ns) => ({ calls: 64, ns: 64 * ns }));
  expect(observe([...warmUp, ...warm]).ns).toBe(100);
});

test("reads the harness's own share, memory and stacks", () => {
  const text = 'idle 10 400\nstart\nmemory 64.4 2\nend\nstack 3\nframe 7 my folder/a.py\nstack -1\n';
  const { idle, jobs, stacks } = parseReport(text);
  expect(jobs[0].memory).toEqual({ bytes: 64, allocations: 2 });
  expect(stacks).toEqual([
    { weight: 3, frames: [{ line: 7, path: 'my folder/a.py' }] },
    { weight: 0, frames: [] },
  ]);
  expect(observe([{ calls: 10, ns: 1000 }], observe(idle).ns).ns).toBe(60);
});
