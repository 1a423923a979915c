import { expect, test } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { xrTest } from '../../support/xr.ts';
import { jestExercise } from './script-tracks.ts';
import { search, timedReport } from './searching.ts';

const describeJavaScript = await describeTrack('javascript');

const flattening = (body, tests) =>
  jestExercise('javascript', 'flatten-array', '{ flatten }', `export const flatten = (items) => { ${body} };`, tests);
const finding = (body) =>
  jestExercise('javascript', 'binary-search', '{ find }', `export const find = (items, value) => { ${body} };`);
const firstFinding = async (dir) => (await search(dir)).counterexamples[0];

const RIGHT = 'return items.flat(Infinity).filter((item) => item !== null);';
const SHALLOW = RIGHT.replace('Infinity', '6');
const DRAINING = 'return items.splice(0).flat(Infinity).filter((item) => item !== null);';
const PRESENT = 'if (items.includes(value)) return items.indexOf(value);';

describeJavaScript('searching JavaScript', () => {
  test('finds nothing in a right solution that prints and answers lazily', async () => {
    const result = await search(flattening(`console.log('answer 1'); ${RIGHT.replace(/;$/, '.values();')}`));
    expect(result).toMatchObject({ status: 'none', counterexamples: [] });
    expect(result.inputs).toBeGreaterThan(100);
  });

  test('offers a test that only the wrong solution fails', async () => {
    const found = await firstFinding(flattening(SHALLOW));
    expect(found).toMatchObject({ call: 'flatten([[[[[[[[1]]]]]]]])', actual: '[[1]]', expected: '[1]' });
    expect((await xrTest(flattening(SHALLOW, found.test))).status).toBe('fail');
    expect((await xrTest(flattening(RIGHT, found.test))).status).toBe('pass');
  });

  test('finds an ISBN that is too short', async () => {
    const solution = `export function isValid(isbn) {
      const marks = [...isbn.replaceAll('-', '')];
      if (!/^\\d+[\\dX]$/.test(marks.join('')) || (marks.at(-1) !== 'X' && marks.length !== 10)) return false;
      return marks.reduce((sum, mark, place) => sum + (10 - place) * '0123456789X'.indexOf(mark), 0) % 11 === 0;
    }`;
    const found = await firstFinding(jestExercise('javascript', 'isbn-verifier', '{ isValid }', solution));
    expect(found).toMatchObject({ call: expect.stringMatching(/X'\)$/), actual: 'true', expected: 'false' });
  });

  test("tells the engine's TypeError from one that is thrown on purpose", async () => {
    const refusing = `${PRESENT} throw new TypeError('absent');`;
    expect((await search(finding(refusing))).status).toBe('none');
    const found = await firstFinding(
      finding(`if (items.length === 5 && !items.includes(value)) null.length; ${refusing}`),
    );
    expect(found).toMatchObject({ fault: 'crash', actual: expect.stringContaining('TypeError'), expected: null });
  });

  test('shows a value that JSON lacks as it is', async () => {
    const found = await firstFinding(flattening(`if (items[0] === 45) return [NaN, undefined]; ${RIGHT}`));
    expect(found.actual).toBe('[NaN, undefined]');
  });

  test('finds an endless loop', async () => {
    const found = await firstFinding(flattening(`while (items[0] === 45); ${RIGHT}`));
    expect(found).toMatchObject({ fault: 'no-answer', actual: null });
  });

  test('finds a changed argument', async () => {
    expect(await firstFinding(flattening(DRAINING))).toMatchObject({ fault: 'changed-argument', actual: '[]' });
  });

  test('finds another answer on a second call', async () => {
    const solution = `export class Series {
      constructor(digits) { this.left = [...digits].map(Number); }
      slices(length) {
        if (length > this.left.length) throw new Error('too long');
        const slices = [];
        for (; this.left.length >= length; this.left.shift()) slices.push(this.left.slice(0, length));
        return slices;
      }
    }`;
    expect((await firstFinding(jestExercise('javascript', 'series', '{ Series }', solution))).fault).toBe(
      'second-call',
    );
  });

  test('says nothing of a solution with another signature', async () => {
    const result = await search(jestExercise('javascript', 'leap', '{ Year }', 'export class Year {}'));
    expect(result).toMatchObject({ status: 'no-fit', reason: expect.stringContaining('isLeap is not defined') });
  });

  test.each([
    ['time', RIGHT, /^start\nanswer \[1,2\]\nsample 1 .*\n(sample \d+ [\d.]+\n)+end\n$/],
    ['time', DRAINING, /^start\nanswer \[1,2\]\n(sample 1 [\d.]+\n){2,}end\n$/],
    ['memory', RIGHT, /^memory [\d.]+$/m],
    ['profile', RIGHT, /^frame 1 flatten-array\.js$/m],
  ])('runs a timed job in the mode %s', async (mode, body, report) => {
    expect(await timedReport(flattening(body), [[1, [2]]], 5e7, mode)).toMatch(report);
  });
});
