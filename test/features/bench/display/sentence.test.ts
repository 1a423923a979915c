import { expect, test } from 'vitest';
import { fakeSolution, measureFakes, seededNoise } from '../fake.ts';

const EXAMPLE = { role: 'example', name: 'the example' };
const compare = (own, theirs, source = 'custom', rival = {}) =>
  measureFakes([fakeSolution('ada', own), fakeSolution('example', theirs, { ...EXAMPLE, ...rival })], '', source);
const small = (ns) => ({ a: ns, b: ns, c: ns, d: ns });

test.each([
  [{ x: 100 }, { x: 1700 }, '17× faster than the example'],
  [{ x: 120 }, { x: 100 }, '1.2× slower than the example'],
  [{ x: 101 }, { x: 100 }, 'No clear difference from the example'],
  [{ x: 1 }, { x: 2 }, 'Too quick to measure, like the example'],
  [{ x: 50 }, { x: 2 }, 'At least 10× slower than the example'],
  [{ x: 100, big: 1.2e9 }, { x: 100, big: 1e9 }, 'No clear difference from the example'],
  [
    { x: (size) => 30 * size },
    { x: (size) => 10 * size },
    'Both grow linearly; 3.0× slower than the example at size 65,536',
  ],
])('the sentence for %o against %o', async (own, theirs, sentence) => {
  expect((await compare(own, theirs)).summary).toEqual(sentence);
});

test('a case that was too slow to repeat has a say', async () => {
  const result = await compare(
    { ...small(100), big: 2e9, bigger: 60e9 },
    { ...small(100), big: 1e5, bigger: 1e6 },
    'tests',
  );
  expect(result.summary).toMatch(/^At least [\d,]+× slower than the example on the large inputs, in a single timing$/);
  expect(result.comparisons).toMatchObject([{ verdict: 'slower', cases: 2 }]);
});

test.each([60e9, 5e6])('small cases do not point against a large one of %s ns', async (ns) => {
  const result = await compare({ ...small(160), big: 2e5 }, { ...small(70), big: ns }, 'tests');
  expect(result.summary).toContain('faster than the example on the large inputs');
  expect(result.summary).not.toContain('slower');
  expect(result.comparisons).toMatchObject([{ verdict: 'faster' }]);
});

test('the sentence is as unsure as the figures', async () => {
  const noise = seededNoise();
  const { summary } = await compare({ x: 100 }, { x: 100 }, 'custom', { noise: () => 1.2 * noise() });
  expect(summary).toMatch(/^No clear difference from the example, though up to [\d.]+× could hide in the noise$/);
});

test('cases under the measuring floor have no say', async () => {
  const result = await compare(
    { empty: 1, blank: 1, word: 400, long: 900 },
    { empty: 60, blank: 60, word: 100, long: 225 },
  );
  expect(result.summary).toBe('4.0× slower than the example');
  expect(result.cases.map(({ counts }) => counts)).toEqual([false, false, true, true]);
});

test.each([
  [100, '2.2× slower than the example, and 55× slower in "total"'],
  [1, 'No clear difference from the example, but at least 1,100× slower in "total"'],
])('the sentence names a row that its ratio hides', async (ns, sentence) => {
  expect((await compare({ ...small(100), total: 5500 }, { ...small(100), total: ns })).summary).toBe(sentence);
});

test("the tests' inputs are said to show only fixed costs", async () => {
  const { summary } = await compare({ x: 100 }, { x: 200 }, 'tests');
  expect(summary).toBe("2.0× faster than the example; the tests' inputs show only fixed costs");
});

test('growth comes first, and curves that cross say where', async () => {
  const { summary } = await compare({ x: (size) => size ** 2 }, { x: (size) => 200 * size });
  expect(summary).toBe(
    'Grows quadratically, the example linearly; 10× slower than the example at size 2,048, and the other way round below about size 200, where they cross',
  );
});

test('a rival that remembers its answers to a sized case is timed afresh', async () => {
  const firstNs = (_name, _place, size = 1) => 400 * size;
  const own = fakeSolution(
    'ada',
    { nth: (size) => 200 * size, few: 100 },
    { firstNs: (_name, _place, size) => 200 * size },
  );
  const result = await measureFakes([
    own,
    fakeSolution('example', { nth: (_size) => 9, few: 9 }, { ...EXAMPLE, firstNs }),
  ]);
  expect(result.summary).toMatch(/^Both grow linearly; 2.0× faster than the example/);
  expect(result).toMatchObject({ cases: [{ name: 'nth', afresh: true }], leftOut: [{ name: 'few' }] });
});

test('a rival that remembers its answers to a plain case is left out, with the reason', async () => {
  const firstNs = (name) => (name === 'big' ? 5e6 : 100);
  const result = await compare({ few: 900, big: 5e6 }, { few: 9, big: 9 }, 'tests', { firstNs });
  expect(result).toMatchObject({ comparisons: [], cases: [{ name: 'few' }, { name: 'big' }] });
  expect(result.warnings.join()).toContain('The example is left out: it remembers its answers');
});

test('the case that comes first in a process is no outlier', async () => {
  const cold = fakeSolution('ada', small(100));
  const run = async (jobs, seconds) =>
    (await cold.run(jobs, seconds)).map((outcome, place) => ({ ...outcome, ns: place === 0 ? 900 : outcome.ns }));
  const { cases } = await measureFakes([{ ...cold, run }]);
  expect(cases.map(({ medianNs }) => medianNs)).toEqual([100, 100, 100, 100]);
});
