import { expect, test } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { xrTest } from '../../support/xr.ts';
import { jestExercise } from './script-tracks.ts';
import { search, timedReport } from './searching.ts';

const describeTypeScript = await describeTrack('typescript');

// The harness is JavaScript's, and is tested there.
describeTypeScript('searching TypeScript', () => {
  const buffer = (clearing, tests) => {
    const solution = `export default class CircularBuffer<Item> {
      private items: Item[] = []
      constructor(private capacity: number) {}
      read(): Item {
        if (this.items.length === 0) throw new Error('empty')
        return this.items.shift() as Item
      }
      write(item: Item): void {
        if (this.items.length === this.capacity) throw new Error('full')
        this.items.push(item)
      }
      forceWrite(item: Item): void { this.items = [...this.items, item].slice(-this.capacity) }
      clear(): void { ${clearing} }
    }`;
    return jestExercise('typescript', 'circular-buffer', 'CircularBuffer', solution, tests);
  };

  test('finds nothing in a right class that is a default export', async () => {
    const result = await search(buffer('this.items = []'));
    expect(result.status).toBe('none');
    expect(result.unfit).toBeUndefined();
  });

  test('offers steps as a test that has the right types', async () => {
    const [found] = (await search(buffer('this.items.pop()'))).counterexamples;
    expect(found.call).toMatch(/^const buffer = new CircularBuffer<string>\(\d\)\nbuffer\.\w+\('1'\)\n/);
    expect((await xrTest(buffer('this.items.pop()', found.test))).status).toBe('fail');
    expect((await xrTest(buffer('this.items = []', found.test))).status).toBe('pass');
  });

  test('gives undefined where the description has null', async () => {
    const solution = 'export const flatten = (items: unknown[]) => items.flat(99).filter((item) => item !== undefined)';
    const dir = jestExercise('typescript', 'flatten-array', '{ flatten }', solution);
    expect(await timedReport(dir, [[1, [null, 2]]], 1)).toMatch(/^start\nanswer \[1,2\]\nsample 1 [\d.]+\nend\n$/);
  });

  test('reads and shows a bigint with all of its digits', async () => {
    const solution = `export function square(place: number): bigint {
      if (place < 1 || place > 64) throw new RangeError('off the board')
      return (1n << BigInt(place - 1)) + BigInt(place === 63)
    }`;
    const [found] = (await search(jestExercise('typescript', 'grains', '{ square }', solution))).counterexamples;
    expect(found).toMatchObject({
      call: 'square(63)',
      actual: '4611686018427387905n',
      expected: '4611686018427387904n',
    });
  });
});
